/** Fills one column of the gradebook that staff exported from their LMS. */
@NullMarked
package allocgrade.gradebook;

import org.jspecify.annotations.NullMarked;
