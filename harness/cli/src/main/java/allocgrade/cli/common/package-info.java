/** The exit codes and options that several commands share. */
@Internal
@NullMarked
package allocgrade.cli.common;

import allocgrade.Internal;
import org.jspecify.annotations.NullMarked;
