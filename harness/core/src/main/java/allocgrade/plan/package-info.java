/** What a worker is asked to run: plain data, made from a rubric or a command line. */
@NullMarked
package allocgrade.plan;

import org.jspecify.annotations.NullMarked;
