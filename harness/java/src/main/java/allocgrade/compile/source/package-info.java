/** A hand-in's source files, and the types that they declare. */
@Internal
@NullMarked
package allocgrade.compile.source;

import allocgrade.Internal;
import org.jspecify.annotations.NullMarked;
