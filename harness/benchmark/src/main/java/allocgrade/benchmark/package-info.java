/** The benchmark. It runs the launcher as a user would, from the root of a checkout. */
@NullMarked
package allocgrade.benchmark;

import org.jspecify.annotations.NullMarked;
