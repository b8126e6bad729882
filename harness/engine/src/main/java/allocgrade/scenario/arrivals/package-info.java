/** The workload of requests that arrive at random. */
@Internal
@NullMarked
package allocgrade.scenario.arrivals;

import allocgrade.Internal;
import org.jspecify.annotations.NullMarked;
