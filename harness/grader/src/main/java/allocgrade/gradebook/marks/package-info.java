/** Staff marks: points for the criteria left to staff, overrides and late penalties. */
@Internal
@NullMarked
package allocgrade.gradebook.marks;

import allocgrade.Internal;
import org.jspecify.annotations.NullMarked;
