/** Shows one replayed trace as text, as a page or as JSON. */
@Internal
@NullMarked
package allocgrade.report.replay;

import allocgrade.Internal;
import org.jspecify.annotations.NullMarked;
