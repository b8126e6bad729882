/**
 * What staff give to students and to grading platforms: the kit, the packed hand-in and the
 * bundles.
 */
@NullMarked
package allocgrade.kit;

import org.jspecify.annotations.NullMarked;
