/** Tries a rubric on allocators whose worth is known: a solution, a starter and known bugs. */
@NullMarked
package allocgrade.verify;

import org.jspecify.annotations.NullMarked;
