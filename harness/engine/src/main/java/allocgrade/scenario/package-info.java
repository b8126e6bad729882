/** What a workload or check is, and the parts that they are written with. */
@Internal
@NullMarked
package allocgrade.scenario;

import allocgrade.Internal;
import org.jspecify.annotations.NullMarked;
