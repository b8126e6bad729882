/** Turns results into the plain maps, lists and strings that templates read. */
@NullMarked
package allocgrade.report.model;

import org.jspecify.annotations.NullMarked;
