/** One run of an allocator: it makes the calls, judges every answer, and keeps the measures. */
@Internal
@NullMarked
package allocgrade.run;

import allocgrade.Internal;
import org.jspecify.annotations.NullMarked;
