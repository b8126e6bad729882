/** Scoring: a pure function of observations, a rubric and staff marks. */
@NullMarked
package allocgrade.score;

import org.jspecify.annotations.NullMarked;
