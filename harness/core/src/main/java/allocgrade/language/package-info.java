/** What a programming language must provide: sources in, an allocator to run out. */
@Internal
@NullMarked
package allocgrade.language;

import allocgrade.Internal;
import org.jspecify.annotations.NullMarked;
