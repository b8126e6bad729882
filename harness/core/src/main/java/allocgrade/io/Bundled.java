package allocgrade.io;

import allocgrade.Internal;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The files that ship inside one module, such as rubrics, model allocators and known bugs. */
@Internal
public final class Bundled {
  private static final String FOLDER = "allocgrade/bundled";

  /** Guarded by itself. */
  private static final Map<Path, FileSystem> OPEN_JARS = new HashMap<>();

  private final Path jarOrFolder;

  Bundled(Path jarOrFolder) {
    this.jarOrFolder = jarOrFolder;
  }

  /** Returns the files of the module that a class belongs to. */
  public static Bundled with(Class<?> type) {
    return new Bundled(CodeSources.of(type));
  }

  /** Returns a bundled file or folder. It may lie in a jar, so never call {@code toFile} on it. */
  public Path path(String relative) {
    Path root =
        Files.isDirectory(jarOrFolder) ? jarOrFolder.resolve(FOLDER) : jar().getPath(FOLDER);
    return root.resolve(relative);
  }

  /** Tells whether a path leads to a bundled file or folder, rather than to one of the user's. */
  public boolean holds(Path path) {
    return !path.getFileSystem().equals(FileSystems.getDefault()) || path.startsWith(jarOrFolder);
  }

  /** Lists the names in a bundled folder, sorted; none if this copy ships without the folder. */
  public List<String> list(String relative) {
    return Folders.list(path(relative)).stream()
        .map(entry -> entry.getFileName().toString())
        .sorted()
        .toList();
  }

  private FileSystem jar() {
    synchronized (OPEN_JARS) {
      // An interrupt that is pending would close the jar under the threads that share it.
      boolean interrupted = Thread.interrupted();
      try {
        FileSystem jar = OPEN_JARS.get(jarOrFolder);
        if (jar == null || !canRead(jar)) {
          jar = FileSystems.newFileSystem(jarOrFolder);
          OPEN_JARS.put(jarOrFolder, jar);
        }
        return jar;
      } catch (IOException e) {
        throw new HarnessException("cannot open the product's own files: " + e, e);
      } finally {
        if (interrupted) {
          Thread.currentThread().interrupt();
        }
      }
    }
  }

  /** A jar's file system stops working for good when a thread is interrupted while it reads. */
  private static boolean canRead(FileSystem jar) {
    try (InputStream manifest = Files.newInputStream(jar.getPath("META-INF/MANIFEST.MF"))) {
      return manifest.read() >= 0;
    } catch (IOException e) {
      return false;
    }
  }
}
