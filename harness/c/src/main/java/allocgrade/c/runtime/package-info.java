/** What a translated program runs on: its memory, its C library, and the rules of C. */
@Internal
@NullMarked
package allocgrade.c.runtime;

import allocgrade.Internal;
import org.jspecify.annotations.NullMarked;
