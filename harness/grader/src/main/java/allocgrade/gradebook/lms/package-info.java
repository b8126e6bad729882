/** The layouts of exported gradebooks, one class for each LMS. */
@Internal
@NullMarked
package allocgrade.gradebook.lms;

import allocgrade.Internal;
import org.jspecify.annotations.NullMarked;
