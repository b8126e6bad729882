/** What rewritten student code calls while it runs. A hook's last parameter is its guard. */
@Internal
@NullMarked
package allocgrade.sandbox.hooks;

import allocgrade.Internal;
import org.jspecify.annotations.NullMarked;
