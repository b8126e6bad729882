/** Reads what a source file declares, even if it does not parse. */
@Internal
@NullMarked
package allocgrade.compile.outline;

import allocgrade.Internal;
import org.jspecify.annotations.NullMarked;
