/** The layouts of exported gradebooks, one class for each LMS. */
@NullMarked
package allocgrade.gradebook.lms;

import org.jspecify.annotations.NullMarked;
