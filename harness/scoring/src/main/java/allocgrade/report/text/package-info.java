/** Wording that pages and the terminal share, so that both tell one story. */
@NullMarked
package allocgrade.report.text;

import org.jspecify.annotations.NullMarked;
