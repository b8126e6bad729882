/**
 * Translates WebAssembly to JVM classes. Each C function becomes a static method with true line
 * numbers, whose first parameter is the {@link allocgrade.c.runtime.Instance}.
 */
@Internal
@NullMarked
package allocgrade.c.translate;

import allocgrade.Internal;
import org.jspecify.annotations.NullMarked;
