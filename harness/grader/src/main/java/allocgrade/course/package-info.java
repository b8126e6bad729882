/** A course's own settings, and its rule for late work. */
@Internal
@NullMarked
package allocgrade.course;

import allocgrade.Internal;
import org.jspecify.annotations.NullMarked;
