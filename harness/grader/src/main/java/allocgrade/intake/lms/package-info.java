/** Reads who handed in what from the file names of learning management systems' downloads. */
@NullMarked
package allocgrade.intake.lms;

import org.jspecify.annotations.NullMarked;
