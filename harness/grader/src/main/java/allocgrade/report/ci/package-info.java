/** A result in the forms that continuous-integration systems and test runners read. */
@NullMarked
package allocgrade.report.ci;

import org.jspecify.annotations.NullMarked;
