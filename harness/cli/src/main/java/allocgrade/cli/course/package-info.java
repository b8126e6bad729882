/** The commands that set a course up: rubrics, kits and autograders. */
@Internal
@NullMarked
package allocgrade.cli.course;

import allocgrade.Internal;
import org.jspecify.annotations.NullMarked;
