/** A compact binary form of plain data, for worker messages and stored results. */
@NullMarked
package allocgrade.wire;

import org.jspecify.annotations.NullMarked;
