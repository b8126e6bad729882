/** Shows folders and archives as one kind of read-only tree, within limits. */
@NullMarked
package allocgrade.intake.files;

import org.jspecify.annotations.NullMarked;
