/**
 * The public Java entry point, over which the command line and the JUnit adapter are thin shells.
 */
@NullMarked
package allocgrade.api;

import org.jspecify.annotations.NullMarked;
