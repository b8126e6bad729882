/** The C language: clang makes WebAssembly of a hand-in, which is translated to JVM classes. */
@Internal
@NullMarked
package allocgrade.c;

import allocgrade.Internal;
import org.jspecify.annotations.NullMarked;
