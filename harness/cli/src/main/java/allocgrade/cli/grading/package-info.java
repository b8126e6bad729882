/** The commands that grade a class and fill its gradebook. */
@Internal
@NullMarked
package allocgrade.cli.grading;

import allocgrade.Internal;
import org.jspecify.annotations.NullMarked;
