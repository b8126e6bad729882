/**
 * Small edits of a C hand-in, by which suspects are found. They are made in the source, because
 * each version of clang compiles the same source to other instructions.
 */
@Internal
@NullMarked
package allocgrade.c.edit;

import allocgrade.Internal;
import org.jspecify.annotations.NullMarked;
