package allocgrade.io;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The files that ship inside the product: rubrics, model allocators, known bugs and the SPI. */
public final class Bundled {
  private static final String FOLDER = "allocgrade/bundled";
  private static final Path ROOT = locate();

  private Bundled() {}

  /** Returns a bundled file or folder. It may lie in a jar, so never call {@code toFile} on it. */
  public static Path path(String relative) {
    return ROOT.resolve(relative);
  }

  /** Lists the names in a bundled folder, sorted; none if this copy ships without the folder. */
  public static List<String> list(String relative) {
    if (!Files.isDirectory(path(relative))) {
      return List.of();
    }
    try (Stream<Path> entries = Files.list(path(relative))) {
      return entries.map(entry -> entry.getFileName().toString()).sorted().toList();
    } catch (IOException e) {
      throw new HarnessException("cannot list the bundled " + relative + ": " + e.getMessage(), e);
    }
  }

  private static Path locate() {
    URL self = requireNonNull(Bundled.class.getResource("Bundled.class"));
    try {
      if (self.openConnection() instanceof JarURLConnection jar) {
        return FileSystems.newFileSystem(Path.of(jar.getJarFileURL().toURI())).getPath(FOLDER);
      }
      return Path.of(self.toURI()).resolve("../../..").normalize().resolve(FOLDER);
    } catch (IOException | URISyntaxException e) {
      throw new HarnessException("cannot open the product's own files: " + e.getMessage(), e);
    }
  }
}
