/** A result in the forms that continuous-integration systems and test runners read. */
@Internal
@NullMarked
package allocgrade.report.ci;

import allocgrade.Internal;
import org.jspecify.annotations.NullMarked;
