/** The scenarios that set up one situation, and judge how it is handled. */
@Internal
@NullMarked
package allocgrade.scenario.check;

import allocgrade.Internal;
import org.jspecify.annotations.NullMarked;
