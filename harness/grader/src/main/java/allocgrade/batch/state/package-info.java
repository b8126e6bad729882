/** What an output folder remembers between runs. Losing any of it costs time, never a grade. */
@Internal
@NullMarked
package allocgrade.batch.state;

import allocgrade.Internal;
import org.jspecify.annotations.NullMarked;
