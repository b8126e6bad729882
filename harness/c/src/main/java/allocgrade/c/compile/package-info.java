/** Chooses a hand-in's C files, and compiles them with a confined clang. */
@Internal
@NullMarked
package allocgrade.c.compile;

import allocgrade.Internal;
import org.jspecify.annotations.NullMarked;
