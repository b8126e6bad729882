/** Loads a hand-in's classes so that they are counted, contained and repeatable. */
@Internal
@NullMarked
package allocgrade.sandbox;

import allocgrade.Internal;
import org.jspecify.annotations.NullMarked;
