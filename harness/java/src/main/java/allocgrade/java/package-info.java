/** The Java language, which joins the compiler and the sandbox. */
@Internal
@NullMarked
package allocgrade.java;

import allocgrade.Internal;
import org.jspecify.annotations.NullMarked;
