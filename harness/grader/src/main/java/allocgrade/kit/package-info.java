/**
 * What staff give to students and to grading platforms: the kit, the packed hand-in and the
 * bundles.
 */
@Internal
@NullMarked
package allocgrade.kit;

import allocgrade.Internal;
import org.jspecify.annotations.NullMarked;
