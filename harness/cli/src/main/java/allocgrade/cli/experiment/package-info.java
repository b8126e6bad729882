/** The commands that give no grade: replay and compare. */
@Internal
@NullMarked
package allocgrade.cli.experiment;

import allocgrade.Internal;
import org.jspecify.annotations.NullMarked;
