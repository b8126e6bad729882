/** Shrinks a failing run to a few operations that fail the same way. */
@Internal
@NullMarked
package allocgrade.shrink;

import allocgrade.Internal;
import org.jspecify.annotations.NullMarked;
