/** What an output folder remembers between runs. Losing any of it costs time, never a grade. */
@NullMarked
package allocgrade.batch.state;

import org.jspecify.annotations.NullMarked;
