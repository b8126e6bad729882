/** The workloads and checks that an allocator is driven through. */
@NullMarked
package allocgrade.scenario;

import org.jspecify.annotations.NullMarked;
