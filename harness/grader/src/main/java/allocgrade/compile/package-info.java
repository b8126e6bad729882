/** Finds the allocator among a hand-in's sources, and compiles what it needs, in memory. */
@NullMarked
package allocgrade.compile;

import org.jspecify.annotations.NullMarked;
