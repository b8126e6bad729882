/** Reads and validates the WebAssembly that clang and wasm-ld write. It runs nothing. */
@Internal
@NullMarked
package allocgrade.c.wasm;

import allocgrade.Internal;
import org.jspecify.annotations.NullMarked;
