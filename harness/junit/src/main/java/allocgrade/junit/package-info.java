/**
 * The grader in JUnit 5: a rubric's criteria as tests, and checked runs that a debugger can enter.
 */
@NullMarked
package allocgrade.junit;

import org.jspecify.annotations.NullMarked;
