package allocgrade.pool;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.zip.CRC32;

/**
 * A class-data sharing archive for workers, one for each JDK and build, which spares each worker
 * the loading of the compiler. It is only ever a help: no trouble with it fails or delays a run.
 */
final class ClassArchive {
  static final String FILE_NAME = "classes.jsa";
  private static final String NICE = "/usr/bin/nice";

  private final JavaCommand java;
  private final Optional<Path> cache;

  ClassArchive(JavaCommand java, Optional<Path> cache) {
    this.java = java;
    this.cache = cache;
  }

  /** Returns the folder that the launcher named, or else the user's own. */
  static Optional<Path> defaultFolder() {
    String named = System.getProperty("allocgrade.cache", "");
    if (!named.isEmpty()) {
      return Optional.of(Path.of(named).toAbsolutePath());
    }
    for (String variable : List.of("XDG_CACHE_HOME", "LOCALAPPDATA")) {
      String base = System.getenv(variable);
      if (base != null && new File(base).isAbsolute()) {
        return Optional.of(Path.of(base, "allocgrade"));
      }
    }
    File home = new File(System.getProperty("user.home", ""));
    return home.isAbsolute() && home.isDirectory()
        ? Optional.of(Path.of(home.getPath(), ".cache", "allocgrade"))
        : Optional.empty();
  }

  Optional<Path> existing() {
    Optional<Path> folder = folder();
    return folder.isPresent() && Files.isReadable(folder.get().resolve(FILE_NAME))
        ? Optional.of(folder.get().resolve(FILE_NAME))
        : Optional.empty();
  }

  /** Deletes an archive that a JVM could not start with. */
  void discard() {
    existing().ifPresent(file -> file.toFile().delete());
  }

  /**
   * Starts {@link ArchiveMaker} at the lowest priority, unless there is an archive. It may end a
   * few seconds after this JVM. A CI machine is about to be thrown away, so it makes none.
   */
  @SuppressWarnings("EmptyCatch") // Workers start without an archive, only more slowly.
  void makeInBackground() {
    Optional<Path> folder = folder();
    if (folder.isEmpty() || existing().isPresent() || System.getenv("CI") != null) {
      return;
    }
    try {
      java.with("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC")
          .startSilently(
              new File(NICE).canExecute() ? List.of(NICE, "-n", "19") : List.of(),
              ArchiveMaker.class.getName(),
              folder.get().toString());
    } catch (IOException withoutArchive) {
    }
  }

  /** Returns the folder of this JDK and build. The JVM archives classes only from jars. */
  Optional<Path> folder() {
    if (cache.isEmpty()) {
      return cache;
    }
    List<Path> files = new ArrayList<>(java.classPath());
    files.add(java.javaHome().resolve("lib").resolve("modules"));
    CRC32 place = new CRC32();
    CRC32 version = new CRC32();
    for (Path path : files) {
      File file = path.toFile();
      if (!file.isFile()) {
        return Optional.empty();
      }
      place.update(file.getPath().getBytes(StandardCharsets.UTF_8));
      version.update((file.length() + "@" + file.lastModified()).getBytes(StandardCharsets.UTF_8));
    }
    return Optional.of(
        cache.get().resolve("worker-" + place.getValue() + "-" + version.getValue()));
  }
}
