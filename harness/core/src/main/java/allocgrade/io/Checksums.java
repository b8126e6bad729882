package allocgrade.io;

import allocgrade.Internal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.CRC32;

/** Checksums that tell damaged or edited files from those that were written. */
@Internal
public final class Checksums {
  private Checksums() {}

  public static long of(byte[] bytes) {
    CRC32 crc = new CRC32();
    crc.update(bytes);
    return crc.getValue();
  }

  /** Returns a value that no content has if the file cannot be read. */
  public static long of(Path file) {
    try {
      return of(Files.readAllBytes(file));
    } catch (IOException unreadable) {
      return -1;
    }
  }
}
