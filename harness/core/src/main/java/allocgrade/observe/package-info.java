/** What was seen when a hand-in was compiled and run. Observations are stored, and judged later. */
@NullMarked
package allocgrade.observe;

import org.jspecify.annotations.NullMarked;
