/** Finds the hand-ins in folders, archives and LMS downloads. */
@Internal
@NullMarked
package allocgrade.intake.discover;

import allocgrade.Internal;
import org.jspecify.annotations.NullMarked;
