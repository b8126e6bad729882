package allocgrade.kit;

import allocgrade.io.Bundled;
import allocgrade.io.HarnessException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.apache.commons.compress.archivers.zip.ZipFile;

/**
 * The copy of the product that leaves the staff's hands: its launcher, and a jar with no solution.
 */
final class StudentJar {
  private static final String BUNDLED = "allocgrade/bundled/";

  /** An allow-list, so that what is bundled in future stays behind until someone decides. */
  private static final List<String> PUBLIC_FOLDERS =
      List.of("spi/", "starter/", "launchers/", "kit/", "platforms/", "reference/dumb/");

  private StudentJar() {}

  static FileSet files() {
    return new FileSet()
        .add(Installation.JAR, withoutSolutions(Installation.jar()))
        .copyExecutable("allocgrade", Bundled.with(StudentJar.class).path("launchers/allocgrade"));
  }

  private static byte[] withoutSolutions(Path jar) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipFile whole = ZipFile.builder().setPath(jar).get();
        ZipArchiveOutputStream copy = new ZipArchiveOutputStream(bytes)) {
      whole.copyRawEntries(copy, entry -> isPublic(entry.getName()));
    } catch (IOException e) {
      throw new HarnessException("cannot copy " + jar + ": " + e.getMessage(), e);
    }
    return bytes.toByteArray();
  }

  private static boolean isPublic(String entry) {
    return !entry.startsWith(BUNDLED)
        || PUBLIC_FOLDERS.stream().anyMatch(folder -> entry.startsWith(BUNDLED + folder));
  }
}
