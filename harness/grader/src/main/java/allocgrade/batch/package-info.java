/** Grades a class into an output folder, doing only the work that earlier runs have not done. */
@NullMarked
package allocgrade.batch;

import org.jspecify.annotations.NullMarked;
