/** The zip that gives each student their report back through the LMS. */
@Internal
@NullMarked
package allocgrade.feedback;

import allocgrade.Internal;
import org.jspecify.annotations.NullMarked;
