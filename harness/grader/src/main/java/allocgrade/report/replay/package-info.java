/** Shows one replayed trace as text, as a page or as JSON. */
@NullMarked
package allocgrade.report.replay;

import org.jspecify.annotations.NullMarked;
