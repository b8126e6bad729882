/** The scenarios about banks and modules. */
@Internal
@NullMarked
package allocgrade.scenario.bank;

import allocgrade.Internal;
import org.jspecify.annotations.NullMarked;
