/** The geometry of heap pictures and charts. */
@Internal
@NullMarked
package allocgrade.report.picture;

import allocgrade.Internal;
import org.jspecify.annotations.NullMarked;
