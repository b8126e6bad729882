/** The command line: a thin shell over the Java API. */
@NullMarked
package allocgrade.cli;

import org.jspecify.annotations.NullMarked;
