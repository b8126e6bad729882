/** The simulated machine: memory that checks every access, its banks, and their virtual clock. */
@NullMarked
package allocgrade.machine;

import org.jspecify.annotations.NullMarked;
