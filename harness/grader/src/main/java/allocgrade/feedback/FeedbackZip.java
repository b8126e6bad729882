package allocgrade.feedback;

import allocgrade.io.HarnessException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.LocalDateTime;
import java.util.Map;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** A zip that is made in memory, and has the same bytes for the same files. */
final class FeedbackZip {
  private static final LocalDateTime FIXED_TIME = LocalDateTime.of(2026, 1, 1, 0, 0);

  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
  private final ZipOutputStream zip = new ZipOutputStream(bytes);

  /** Returns a zip to go inside another, which will compress it. */
  static byte[] uncompressed(Map<String, byte[]> files) {
    FeedbackZip inner = new FeedbackZip();
    inner.zip.setLevel(Deflater.NO_COMPRESSION);
    inner.add(files);
    return inner.finish();
  }

  void add(Map<String, byte[]> files) {
    try {
      for (Map.Entry<String, byte[]> file : files.entrySet()) {
        ZipEntry entry = new ZipEntry(file.getKey());
        entry.setTimeLocal(FIXED_TIME);
        zip.putNextEntry(entry);
        zip.write(file.getValue());
      }
    } catch (IOException e) {
      throw new HarnessException("cannot make a zip: " + e.getMessage(), e);
    }
  }

  byte[] finish() {
    try {
      zip.close();
    } catch (IOException e) {
      throw new HarnessException("cannot make a zip: " + e.getMessage(), e);
    }
    return bytes.toByteArray();
  }
}
