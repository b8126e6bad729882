/** The command line: a thin shell over the Java API. */
@Internal
@NullMarked
package allocgrade.cli;

import allocgrade.Internal;
import org.jspecify.annotations.NullMarked;
