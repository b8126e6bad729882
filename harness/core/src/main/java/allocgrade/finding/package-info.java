/** What went wrong with a hand-in, as plain data that every later stage can store and show. */
@NullMarked
package allocgrade.finding;

import org.jspecify.annotations.NullMarked;
