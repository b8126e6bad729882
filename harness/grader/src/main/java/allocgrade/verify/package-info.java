/** Tries a rubric on allocators whose worth is known: a solution, a starter and known bugs. */
@Internal
@NullMarked
package allocgrade.verify;

import allocgrade.Internal;
import org.jspecify.annotations.NullMarked;
