package allocgrade.batch.state;

import allocgrade.c.CLanguage;
import allocgrade.examine.ProbeRunner;
import allocgrade.intake.discover.Intake;
import allocgrade.io.Checksums;
import allocgrade.io.CodeSources;
import allocgrade.io.Folders;
import allocgrade.io.HarnessException;
import allocgrade.java.JavaLanguage;
import allocgrade.language.Language;
import allocgrade.pool.WorkerPool;
import allocgrade.score.Scorer;
import allocgrade.spi.Allocator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Names the build of the product by its content, so that copies on other machines agree. */
public final class BuildId {
  /** The built-in rubrics are left out: new weights in one of them call for no new runs. */
  private static final String RUBRICS = "allocgrade/bundled/rubrics/";

  private static final List<Class<?>> ONE_CLASS_OF_EACH_MODULE =
      List.of(
          Allocator.class,
          Language.class,
          ProbeRunner.class,
          JavaLanguage.class,
          CLanguage.class,
          WorkerPool.class,
          Intake.class,
          Scorer.class,
          BuildId.class);

  private BuildId() {}

  /** Returns the id of the build that is running. */
  public static String current() {
    try {
      List<String> ids = new ArrayList<>();
      for (Path module : CodeSources.of(ONE_CLASS_OF_EACH_MODULE)) {
        ids.add(of(module));
      }
      return String.join("-", ids);
    } catch (IOException e) {
      throw new HarnessException("cannot read the product's own files: " + e.getMessage(), e);
    }
  }

  /** Adds up a value for each file. A sum needs no order, and so no sorting at every start. */
  static String of(Path jarOrFolder) throws IOException {
    long sum = 0;
    if (Files.isDirectory(jarOrFolder)) {
      for (Map.Entry<String, Path> file : Folders.filesUnder(jarOrFolder).entrySet()) {
        sum += value(file.getKey(), Checksums.of(file.getValue()));
      }
    } else {
      try (ZipFile jar = new ZipFile(jarOrFolder.toFile())) {
        for (ZipEntry entry : Collections.list(jar.entries())) {
          sum += entry.isDirectory() ? 0 : value(entry.getName(), entry.getCrc());
        }
      }
    }
    return Long.toHexString(sum);
  }

  /** Scrambles name and checksum, so that changes to two files cannot plausibly cancel out. */
  private static long value(String name, long checksum) {
    return name.startsWith("META-INF/") || name.startsWith(RUBRICS)
        ? 0
        : new SplittableRandom(((long) name.hashCode() << Integer.SIZE) | checksum).nextLong();
  }
}
