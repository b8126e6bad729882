/** Lets a student replay a trace on their own machine, under a debugger. */
@Internal
@NullMarked
package allocgrade.c.replay;

import allocgrade.Internal;
import org.jspecify.annotations.NullMarked;
