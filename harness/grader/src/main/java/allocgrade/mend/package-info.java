/** What staff do to a student's source: corrected files, and comments on lines. */
@Internal
@NullMarked
package allocgrade.mend;

import allocgrade.Internal;
import org.jspecify.annotations.NullMarked;
