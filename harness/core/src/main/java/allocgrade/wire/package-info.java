/** A compact binary form of plain data, for worker messages and stored results. */
@Internal
@NullMarked
package allocgrade.wire;

import allocgrade.Internal;
import org.jspecify.annotations.NullMarked;
