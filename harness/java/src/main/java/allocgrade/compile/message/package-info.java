/** Words the compiler's errors and warnings, the same on every JDK. */
@Internal
@NullMarked
package allocgrade.compile.message;

import allocgrade.Internal;
import org.jspecify.annotations.NullMarked;
