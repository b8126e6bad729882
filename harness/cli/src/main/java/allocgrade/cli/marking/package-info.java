/** The commands that mark a graded class, and give its feedback back. */
@Internal
@NullMarked
package allocgrade.cli.marking;

import allocgrade.Internal;
import org.jspecify.annotations.NullMarked;
