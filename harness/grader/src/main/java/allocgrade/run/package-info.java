/** One run of an allocator: it makes the calls, judges every answer, and keeps the measures. */
@NullMarked
package allocgrade.run;

import org.jspecify.annotations.NullMarked;
