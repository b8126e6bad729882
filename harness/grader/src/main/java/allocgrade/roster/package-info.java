/** Finds the students whose work a hand-in is, from a gradebook and a roster. */
@Internal
@NullMarked
package allocgrade.roster;

import allocgrade.Internal;
import org.jspecify.annotations.NullMarked;
