/** Runs the JDK's compiler in memory. */
@Internal
@NullMarked
package allocgrade.compile.javac;

import allocgrade.Internal;
import org.jspecify.annotations.NullMarked;
