/** Staff marks: points for the criteria left to staff, overrides and late penalties. */
@NullMarked
package allocgrade.gradebook.marks;

import org.jspecify.annotations.NullMarked;
