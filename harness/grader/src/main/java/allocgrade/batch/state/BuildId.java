package allocgrade.batch.state;

import allocgrade.io.Folders;
import allocgrade.io.HarnessException;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.zip.ZipFile;

/** Names the build of the product by its content, so that copies on other machines agree. */
public final class BuildId {
  /** The built-in rubrics are left out: new weights in one of them call for no new runs. */
  private static final List<String> LEFT_OUT = List.of("META-INF/", "allocgrade/bundled/rubrics/");

  private BuildId() {}

  /** Returns the id of the build that is running. */
  public static String current() {
    try {
      return of(Path.of(BuildId.class.getProtectionDomain().getCodeSource().getLocation().toURI()));
    } catch (IOException | URISyntaxException e) {
      throw new HarnessException("cannot read the product's own files: " + e.getMessage(), e);
    }
  }

  static String of(Path jarOrFolder) throws IOException {
    Map<String, Long> checksums =
        Files.isDirectory(jarOrFolder) ? ofFolder(jarOrFolder) : ofJar(jarOrFolder);
    // A sum needs no order, and spares hashing thousands of names at every start.
    long sum = 0;
    for (Map.Entry<String, Long> file : checksums.entrySet()) {
      sum += isLeftOut(file.getKey()) ? 0 : mix(file.getKey().hashCode(), file.getValue());
    }
    return Long.toHexString(sum);
  }

  private static boolean isLeftOut(String name) {
    return LEFT_OUT.stream().anyMatch(name::startsWith);
  }

  private static long mix(int nameHash, long checksum) {
    return new SplittableRandom(((long) nameHash << Integer.SIZE) | checksum).nextLong();
  }

  /** A jar's index holds the checksums already. */
  private static Map<String, Long> ofJar(Path jar) throws IOException {
    Map<String, Long> checksums = new HashMap<>();
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      zip.stream()
          .filter(entry -> !entry.isDirectory())
          .forEach(entry -> checksums.put(entry.getName(), entry.getCrc()));
    }
    return checksums;
  }

  private static Map<String, Long> ofFolder(Path folder) {
    Map<String, Long> checksums = new HashMap<>();
    Folders.filesUnder(folder).forEach((name, file) -> checksums.put(name, Checksums.of(file)));
    return checksums;
  }
}
