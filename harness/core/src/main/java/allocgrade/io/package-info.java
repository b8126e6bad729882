/** Reading and writing files and text, and the two errors that end a command. */
@NullMarked
package allocgrade.io;

import org.jspecify.annotations.NullMarked;
