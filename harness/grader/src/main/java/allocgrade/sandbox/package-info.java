/** Loads a hand-in's classes so that they are counted, contained and repeatable. */
@NullMarked
package allocgrade.sandbox;

import org.jspecify.annotations.NullMarked;
