/** Turns one student's files into a hand-in. */
@Internal
@NullMarked
package allocgrade.intake.unpack;

import allocgrade.Internal;
import org.jspecify.annotations.NullMarked;
