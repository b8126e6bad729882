/**
 * Small edits of class files, many to one class and switched on one at a time. It needs only
 * classes with frames and line numbers, whatever language they came from.
 */
@Internal
@NullMarked
package allocgrade.edit;

import allocgrade.Internal;
import org.jspecify.annotations.NullMarked;
