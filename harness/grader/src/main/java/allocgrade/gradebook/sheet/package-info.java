/**
 * Reads CSV files as spreadsheets save them, and changes single cells without touching the rest.
 */
@Internal
@NullMarked
package allocgrade.gradebook.sheet;

import allocgrade.Internal;
import org.jspecify.annotations.NullMarked;
