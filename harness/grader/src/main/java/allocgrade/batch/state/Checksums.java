package allocgrade.batch.state;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.CRC32;

/** Checksums that tell damaged or edited files from those that were written. */
final class Checksums {
  private Checksums() {}

  static long of(byte[] bytes) {
    CRC32 crc = new CRC32();
    crc.update(bytes);
    return crc.getValue();
  }

  /** Returns a value that no content has if the file cannot be read. */
  static long of(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      CRC32 crc = new CRC32();
      byte[] buffer = new byte[1 << 15];
      for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
        crc.update(buffer, 0, count);
      }
      return crc.getValue();
    } catch (IOException unreadable) {
      return -1;
    }
  }
}
