/** Finds the allocator among a hand-in's sources, and compiles what it needs, in memory. */
@Internal
@NullMarked
package allocgrade.compile;

import allocgrade.Internal;
import org.jspecify.annotations.NullMarked;
