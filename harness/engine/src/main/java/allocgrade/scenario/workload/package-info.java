/** The scenarios that exercise an allocator, and measure it. */
@Internal
@NullMarked
package allocgrade.scenario.workload;

import allocgrade.Internal;
import org.jspecify.annotations.NullMarked;
