/** Starts worker JVMs, gives them hand-ins, and owns their deadlines and deaths. */
@NullMarked
package allocgrade.pool;

import org.jspecify.annotations.NullMarked;
