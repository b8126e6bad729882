/** Runs several allocators or policies on the same seeds, and writes their figures side by side. */
@NullMarked
package allocgrade.compare;

import org.jspecify.annotations.NullMarked;
