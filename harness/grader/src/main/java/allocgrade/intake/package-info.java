/** Finds the hand-ins in what the user gave, and unpacks each into memory. */
@NullMarked
package allocgrade.intake;

import org.jspecify.annotations.NullMarked;
