/** Runs the probes of a plan on one allocator class, and explains what they find. */
@NullMarked
package allocgrade.examine;

import org.jspecify.annotations.NullMarked;
