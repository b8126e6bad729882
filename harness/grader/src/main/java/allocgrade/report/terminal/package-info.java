/** Results as text for a terminal or a log. */
@NullMarked
package allocgrade.report.terminal;

import org.jspecify.annotations.NullMarked;
