/** Rewrites a hand-in's class files, once, to call the hooks. */
@NullMarked
package allocgrade.sandbox.rewrite;

import org.jspecify.annotations.NullMarked;
