/** Turns results into the plain maps, lists and strings that templates read. */
@Internal
@NullMarked
package allocgrade.report.model;

import allocgrade.Internal;
import org.jspecify.annotations.NullMarked;
