/** Who handed in what: people, the ids that they go by, and their attempts. */
@Internal
@NullMarked
package allocgrade.intake.identity;

import allocgrade.Internal;
import org.jspecify.annotations.NullMarked;
