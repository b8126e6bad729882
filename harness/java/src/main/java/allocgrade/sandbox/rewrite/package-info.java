/** Rewrites a hand-in's class files, once, to call the hooks. */
@Internal
@NullMarked
package allocgrade.sandbox.rewrite;

import allocgrade.Internal;
import org.jspecify.annotations.NullMarked;
