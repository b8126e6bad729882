/** Counts the work that student code does, and stops it. */
@NullMarked
package allocgrade.meter;

import org.jspecify.annotations.NullMarked;
