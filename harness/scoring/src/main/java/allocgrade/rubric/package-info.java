/** Rubrics: their model, and reading them from YAML. */
@NullMarked
package allocgrade.rubric;

import org.jspecify.annotations.NullMarked;
