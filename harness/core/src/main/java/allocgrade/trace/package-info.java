/** Traces: sequences of operations, and the native text format. */
@NullMarked
package allocgrade.trace;

import org.jspecify.annotations.NullMarked;
