/** The commands that students run: check and pack. */
@Internal
@NullMarked
package allocgrade.cli.student;

import allocgrade.Internal;
import org.jspecify.annotations.NullMarked;
