/** Results as text for a terminal or a log. */
@Internal
@NullMarked
package allocgrade.report.terminal;

import allocgrade.Internal;
import org.jspecify.annotations.NullMarked;
