/** The list of every workload and check. */
@Internal
@NullMarked
package allocgrade.scenario.catalog;

import allocgrade.Internal;
import org.jspecify.annotations.NullMarked;
