/** The path of one hand-in, from its files to its result. */
@Internal
@NullMarked
package allocgrade.pipeline;

import allocgrade.Internal;
import org.jspecify.annotations.NullMarked;
