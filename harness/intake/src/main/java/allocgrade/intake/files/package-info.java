/** Shows folders and archives as one kind of read-only tree, within limits. */
@Internal
@NullMarked
package allocgrade.intake.files;

import allocgrade.Internal;
import org.jspecify.annotations.NullMarked;
