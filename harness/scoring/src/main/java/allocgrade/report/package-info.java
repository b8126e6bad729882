/** Writes the files of a graded class: pages, result.json, reproducers and grades.csv. */
@NullMarked
package allocgrade.report;

import org.jspecify.annotations.NullMarked;
