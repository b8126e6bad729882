/** Runs the probes of a plan on one allocator class, and explains what they find. */
@Internal
@NullMarked
package allocgrade.examine;

import allocgrade.Internal;
import org.jspecify.annotations.NullMarked;
