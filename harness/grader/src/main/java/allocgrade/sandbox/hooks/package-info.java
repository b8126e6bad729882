/** What rewritten student code calls while it runs. A hook's last parameter is its guard. */
@NullMarked
package allocgrade.sandbox.hooks;

import org.jspecify.annotations.NullMarked;
