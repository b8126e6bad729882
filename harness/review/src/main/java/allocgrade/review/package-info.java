/**
 * The marking page of a graded class, and the server that gives it to a browser on this machine.
 */
@Internal
@NullMarked
package allocgrade.review;

import allocgrade.Internal;
import org.jspecify.annotations.NullMarked;
