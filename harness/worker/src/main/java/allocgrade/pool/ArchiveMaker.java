package allocgrade.pool;

import static java.util.Objects.requireNonNull;

import allocgrade.io.Folders;
import allocgrade.worker.WarmUpSample;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Makes a class-data archive, for workers or for the launcher's JVM. It runs a sample in a JVM that
 * lists its classes, and dumps those. No student code runs.
 */
final class ArchiveMaker {
  /** How long an attempt that left no archive keeps others from trying. */
  private static final Duration RETRY_AFTER = Duration.ofHours(1);

  private static final Duration KEEP_OTHERS = Duration.ofDays(30);
  private static final int MAX_MINUTES = 10;

  private ArchiveMaker() {}

  /**
   * Takes the archive's folder, which is named {@code KIND-PLACE-VERSION}. The launcher adds the
   * main class of its sample, which gets a scratch folder.
   */
  public static void main(String[] args) throws IOException, InterruptedException {
    Path folder = Path.of(args[0]).toAbsolutePath();
    if (isOlder(folder, RETRY_AFTER) && !Files.exists(folder.resolve(ClassArchive.FILE_NAME))) {
      delete(folder);
    }
    // Making the folder is atomic, so of several runs at once only one goes ahead.
    if (folder.toFile().mkdirs()) {
      make(JavaCommand.ofThisJvm(), folder, args.length > 1 ? args[1] : null);
    }
  }

  static void make(JavaCommand java, Path folder, @Nullable String sampleMain)
      throws IOException, InterruptedException {
    deleteOutdated(folder);
    Path scratch = Files.createDirectory(folder.resolve("scratch"));
    Path classList = scratch.resolve("classes.txt");
    Path partial = scratch.resolve(ClassArchive.FILE_NAME);
    try {
      JavaCommand listing = java.with("-XX:DumpLoadedClassList=" + classList);
      if (sampleMain == null) {
        try (WorkerPool pool = new WorkerPool(1, Launcher.unconfined(listing), () -> {})) {
          pool.warmUp();
          pool.examine(WarmUpSample.sources(), WarmUpSample.plan());
        }
      } else {
        run(
            listing,
            "-XX:TieredStopAtLevel=1",
            "-XX:+UseSerialGC",
            "-Dallocgrade.cache=" + folder.getParent(),
            sampleMain,
            scratch.toString());
      }
      // Only G1 can archive objects; from JDK 19 on, other collectors can read them.
      if (run(
          java,
          "-Xshare:dump",
          "-XX:+UseG1GC",
          "-XX:SharedClassListFile=" + classList,
          "-XX:SharedArchiveFile=" + partial)) {
        // A JVM trusts an archive, so a power cut must not leave half of one under its real name.
        partial.toFile().setWritable(true);
        try (FileChannel written = FileChannel.open(partial, StandardOpenOption.WRITE)) {
          written.force(true);
        }
        Files.move(partial, folder.resolve(ClassArchive.FILE_NAME), StandardCopyOption.ATOMIC_MOVE);
      }
    } finally {
      delete(scratch);
    }
  }

  private static boolean run(JavaCommand java, String... arguments)
      throws IOException, InterruptedException {
    Process process = java.with("-Xmx512m").startSilently(List.of(), arguments);
    try {
      return process.waitFor(MAX_MINUTES, TimeUnit.MINUTES) && process.exitValue() == 0;
    } finally {
      process.destroyForcibly();
    }
  }

  /** Deletes the archives of earlier builds in the same place, and any that is very old. */
  private static void deleteOutdated(Path folder) {
    String samePlace = folder.getFileName().toString().replaceFirst("\\d+$", "");
    for (Path other : Folders.list(requireNonNull(folder.getParent()))) {
      String name = other.getFileName().toString();
      boolean outdated = name.startsWith(samePlace) || isOlder(other, KEEP_OTHERS);
      if (outdated && name.matches("(parent|worker)-\\d+-\\d+") && !other.equals(folder)) {
        delete(other);
      }
    }
  }

  private static boolean isOlder(Path path, Duration age) {
    return System.currentTimeMillis() - path.toFile().lastModified() > age.toMillis();
  }

  /** Deletes a file or folder, as far as it can. */
  private static void delete(Path path) {
    if (!Files.isSymbolicLink(path)) {
      Folders.list(path).forEach(ArchiveMaker::delete);
    }
    path.toFile().delete();
  }
}
