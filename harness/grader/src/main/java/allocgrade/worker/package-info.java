/** The child JVM that compiles and runs hand-ins, and the messages that it exchanges. */
@NullMarked
package allocgrade.worker;

import org.jspecify.annotations.NullMarked;
