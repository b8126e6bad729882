/** Shrinks a failing run to a few operations that fail the same way. */
@NullMarked
package allocgrade.shrink;

import org.jspecify.annotations.NullMarked;
