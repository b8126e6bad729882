/** Starts worker JVMs, gives them hand-ins, and owns their deadlines and deaths. */
@Internal
@NullMarked
package allocgrade.pool;

import allocgrade.Internal;
import org.jspecify.annotations.NullMarked;
