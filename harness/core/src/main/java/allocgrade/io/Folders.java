package allocgrade.io;

import static java.util.Objects.requireNonNull;

import allocgrade.Internal;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** File operations. A failure that is the host's fault throws a {@link HarnessException}. */
@Internal
public final class Folders {
  private Folders() {}

  /**
   * Returns the path of an output folder, which need not exist yet.
   *
   * @throws InputException if it is there and is no folder, which is the user's to mend
   */
  public static Path forOutput(Path path) {
    if (Files.exists(path) && !Files.isDirectory(path)) {
      throw new InputException(
          path + " is a file. Give " + UserSetting.OUTPUT_FOLDER + " a folder.");
    }
    return path;
  }

  /** Returns a folder's entries, sorted; none if there is no such folder. */
  public static List<Path> list(Path folder) {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.sorted().toList();
    } catch (IOException | UncheckedIOException e) {
      throw failure("list", folder, e);
    }
  }

  /** Returns the files at any depth by their sorted paths within it, with forward slashes. */
  public static Map<String, Path> filesUnder(Path folder) {
    Map<String, Path> files = new TreeMap<>();
    if (!Files.isDirectory(folder)) {
      return files;
    }
    try (Stream<Path> all = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
      all.filter(Files::isRegularFile)
          .forEach(file -> files.put(folder.relativize(file).toString().replace('\\', '/'), file));
      return files;
    } catch (IOException | UncheckedIOException e) {
      throw failure("list", folder, e);
    }
  }

  public static byte[] read(Path file) {
    try {
      return Files.readAllBytes(file);
    } catch (IOException e) {
      throw failure("read", file, e);
    }
  }

  /** Replaces a file whole, unless it holds these bytes already. */
  public static void update(Path file, byte[] content) {
    if (!holds(file, content)) {
      AtomicFiles.write(file, content);
    }
  }

  /** Tells whether there is a file with exactly these bytes. */
  public static boolean holds(Path file, byte[] content) {
    return file.toFile().length() == content.length
        && Files.isRegularFile(file)
        && Arrays.equals(read(file), content);
  }

  /** Moves a file or folder to a place that is free, making the folders above it. */
  public static void move(Path from, Path to) {
    try {
      Files.createDirectories(requireNonNull(to.toAbsolutePath().getParent()));
      Files.move(from, to);
    } catch (IOException e) {
      throw failure("move", from, e);
    }
  }

  /** Deletes a file, if it is there. */
  public static void delete(Path file) {
    try {
      Files.deleteIfExists(file);
    } catch (IOException e) {
      throw failure("remove", file, e);
    }
  }

  public static void deleteIfEmpty(Path folder) {
    if (Files.isDirectory(folder) && list(folder).isEmpty()) {
      delete(folder);
    }
  }

  private static HarnessException failure(String verb, Path path, Exception cause) {
    return new HarnessException(
        "cannot "
            + verb
            + " "
            + path
            + " ("
            + cause.getMessage()
            + "). Check the disk and its rights.",
        cause);
  }

  /** Resolves links as far as the path exists. */
  public static Path real(Path path) {
    Path absolute = path.toAbsolutePath();
    try {
      return absolute.toRealPath();
    } catch (IOException absent) {
      Path parent = absolute.getParent();
      return parent == null ? absolute : real(parent).resolve(absolute.getFileName()).normalize();
    }
  }
}
