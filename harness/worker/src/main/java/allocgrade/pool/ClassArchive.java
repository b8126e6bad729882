package allocgrade.pool;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.zip.CRC32;

/**
 * A class-data sharing archive for workers, one for each JDK and build, which spares each worker
 * the loading of the compiler. It is only ever a help: no trouble with it fails or delays a run.
 */
final class ClassArchive {
  static final String FOLDER_PREFIX = "worker-";
  static final String FILE_NAME = "classes.jsa";

  /** How long an attempt that left no archive keeps others from trying. */
  private static final Duration RETRY_AFTER = Duration.ofHours(1);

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
   * Starts {@link ArchiveMaker} at the lowest priority, unless there is an archive or another run
   * is making one. It runs no student code, and may end a few seconds after this JVM. A CI machine
   * is about to be thrown away, so it makes none.
   */
  @SuppressWarnings("EmptyCatch") // Workers start without an archive, only more slowly.
  void makeInBackground() {
    Optional<Path> folder = folder();
    if (folder.isEmpty() || existing().isPresent() || System.getenv("CI") != null) {
      return;
    }
    try {
      if (claim(folder.get())) {
        java.scrubbed(makerCommand(folder.get()))
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
      }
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
        cache.get().resolve(FOLDER_PREFIX + place.getValue() + "-" + version.getValue()));
  }

  /** Making the folder is atomic, so of several runs at once only one goes ahead. */
  private static boolean claim(Path folder) {
    File claimed = folder.toFile();
    long age = System.currentTimeMillis() - claimed.lastModified();
    if (claimed.exists() && age > RETRY_AFTER.toMillis()) {
      ArchiveMaker.delete(claimed);
    }
    return claimed.mkdirs();
  }

  private List<String> makerCommand(Path folder) {
    List<String> command = new ArrayList<>();
    if (new File("/usr/bin/nice").canExecute()) {
      command.addAll(List.of("/usr/bin/nice", "-n", "19"));
    }
    command.addAll(
        java.java(
            List.of(
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-XX:-UsePerfData",
                ArchiveMaker.class.getName(),
                folder.toString())));
    return command;
  }
}
