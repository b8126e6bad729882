/** Tells the supported Java API from the rest. */
@NullMarked
package allocgrade;

import org.jspecify.annotations.NullMarked;
