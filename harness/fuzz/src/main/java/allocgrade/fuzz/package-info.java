/**
 * Jazzer targets for the parsers. Each may refuse its input with a clear error, and in no other
 * way.
 */
@NullMarked
package allocgrade.fuzz;

import org.jspecify.annotations.NullMarked;
