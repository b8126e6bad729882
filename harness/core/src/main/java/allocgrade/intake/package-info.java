/** Students and their hand-ins, as plain data. */
@NullMarked
package allocgrade.intake;

import org.jspecify.annotations.NullMarked;
