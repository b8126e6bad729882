/** Chooses the class to grade, and the files that it needs. */
@Internal
@NullMarked
package allocgrade.compile.choose;

import allocgrade.Internal;
import org.jspecify.annotations.NullMarked;
