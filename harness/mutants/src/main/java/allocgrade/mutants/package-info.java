/** Makes small edits to correct allocators, and looks for those that the rubrics miss. */
@NullMarked
package allocgrade.mutants;

import org.jspecify.annotations.NullMarked;
