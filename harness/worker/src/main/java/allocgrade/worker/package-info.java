/** The child JVM that compiles and runs hand-ins, and the messages that it exchanges. */
@Internal
@NullMarked
package allocgrade.worker;

import allocgrade.Internal;
import org.jspecify.annotations.NullMarked;
