/** Looks for the line at fault behind a finding, in any language. All of its budgets are counts. */
@Internal
@NullMarked
package allocgrade.suspect;

import allocgrade.Internal;
import org.jspecify.annotations.NullMarked;
