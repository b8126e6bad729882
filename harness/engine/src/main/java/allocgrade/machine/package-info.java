/** The simulated machine: memory that checks every access, its banks, and their virtual clock. */
@Internal
@NullMarked
package allocgrade.machine;

import allocgrade.Internal;
import org.jspecify.annotations.NullMarked;
