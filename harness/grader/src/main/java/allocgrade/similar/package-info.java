/**
 * Finds hand-ins that look like copies of each other. It is evidence for staff, never a verdict.
 */
@Internal
@NullMarked
package allocgrade.similar;

import allocgrade.Internal;
import org.jspecify.annotations.NullMarked;
