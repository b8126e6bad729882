/** Checks the files that an assignment asks for besides the allocator. */
@Internal
@NullMarked
package allocgrade.intake.required;

import allocgrade.Internal;
import org.jspecify.annotations.NullMarked;
