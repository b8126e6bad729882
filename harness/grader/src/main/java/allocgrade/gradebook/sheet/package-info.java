/**
 * Reads CSV files as spreadsheets save them, and changes single cells without touching the rest.
 */
@NullMarked
package allocgrade.gradebook.sheet;

import org.jspecify.annotations.NullMarked;
