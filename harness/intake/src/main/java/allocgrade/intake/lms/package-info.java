/** Reads who handed in what from the file names of learning management systems' downloads. */
@Internal
@NullMarked
package allocgrade.intake.lms;

import allocgrade.Internal;
import org.jspecify.annotations.NullMarked;
