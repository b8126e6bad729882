/** The geometry of heap pictures and charts. */
@NullMarked
package allocgrade.report.picture;

import org.jspecify.annotations.NullMarked;
