/** Runs several allocators or policies on the same seeds, and writes their figures side by side. */
@Internal
@NullMarked
package allocgrade.compare;

import allocgrade.Internal;
import org.jspecify.annotations.NullMarked;
