package allocgrade.pool;

import static java.util.Objects.requireNonNull;

import allocgrade.plan.Plan;
import allocgrade.worker.Reply;
import allocgrade.worker.Request;
import allocgrade.worker.WarmUpSample;
import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/**
 * Makes a {@link ClassArchive}: runs a sample on a worker that lists its classes, and dumps those.
 */
final class ArchiveMaker {
  private static final Duration KEEP_OTHERS = Duration.ofDays(30);
  private static final int MAX_DUMP_MINUTES = 10;

  private ArchiveMaker() {}

  /** Takes the archive's folder, which the caller has claimed. */
  public static void main(String[] args) throws IOException, InterruptedException, WorkerFailure {
    make(JavaCommand.ofThisJvm(), Path.of(args[0]));
  }

  static void make(JavaCommand java, Path folder)
      throws IOException, InterruptedException, WorkerFailure {
    deleteOutdated(folder.toFile());
    Path classList = folder.resolve("classes.txt");
    Path partial = folder.resolve("classes.partial");
    try {
      runSample(java, classList);
      if (dump(java, classList, partial)) {
        flush(partial);
        Files.move(partial, folder.resolve(ClassArchive.FILE_NAME), StandardCopyOption.ATOMIC_MOVE);
      }
    } finally {
      Files.deleteIfExists(classList);
      Files.deleteIfExists(partial);
    }
  }

  /** Deletes an archive's folder, as far as it can. */
  static void delete(File folder) {
    for (File file : children(folder)) {
      file.delete();
    }
    folder.delete();
  }

  private static void runSample(JavaCommand java, Path classList) throws WorkerFailure {
    List<String> options = List.of("-XX:DumpLoadedClassList=" + classList);
    WorkerProcess worker =
        WorkerProcess.start(java.scrubbed(java.worker(options)), java.maxSilentSeconds());
    try {
      Plan plan = WarmUpSample.plan();
      worker.use(plan);
      for (Reply reply : ask(worker, new Request.Compile(WarmUpSample.sources()))) {
        if (reply instanceof Reply.Built built) {
          worker.send(new Request.Load(built.build()));
        }
      }
      for (Reply reply : ask(worker, new Request.Run(0, plan.probes().size(), List.of()))) {
        if (reply instanceof Reply.Ran ran) {
          ask(worker, new Request.Explain(ran.probe(), ran.run()));
        }
      }
    } finally {
      worker.kill();
    }
  }

  private static List<Reply> ask(WorkerProcess worker, Request request) throws WorkerFailure {
    worker.send(request);
    List<Reply> replies = new ArrayList<>();
    for (Reply reply = worker.receive(); !(reply instanceof Reply.Done); reply = worker.receive()) {
      replies.add(reply);
    }
    return replies;
  }

  private static boolean dump(JavaCommand java, Path classList, Path archive)
      throws IOException, InterruptedException {
    List<String> options =
        List.of(
            "-Xshare:dump",
            "-Xmx512m",
            "-XX:+UseG1GC", // Only G1 can archive objects; from JDK 19 on, others can read them.
            "-XX:-UsePerfData",
            "-XX:SharedClassListFile=" + classList,
            "-XX:SharedArchiveFile=" + archive);
    Process dumper =
        java.scrubbed(java.java(options))
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    try {
      return dumper.waitFor(MAX_DUMP_MINUTES, TimeUnit.MINUTES) && dumper.exitValue() == 0;
    } finally {
      dumper.destroyForcibly();
    }
  }

  /** A JVM trusts an archive, so a power cut must not leave half of one under its real name. */
  private static void flush(Path file) throws IOException {
    file.toFile().setWritable(true);
    try (FileChannel written = FileChannel.open(file, StandardOpenOption.WRITE)) {
      written.force(true);
    }
  }

  /** Deletes the archives of earlier builds in the same place, and any that is very old. */
  private static void deleteOutdated(File folder) {
    String samePlace = folder.getName().substring(0, folder.getName().lastIndexOf('-') + 1);
    long oldest = System.currentTimeMillis() - KEEP_OTHERS.toMillis();
    for (File other : children(requireNonNull(folder.getParentFile()))) {
      boolean isArchive = other.getName().matches(ClassArchive.FOLDER_PREFIX + "\\d+-\\d+");
      boolean outdated = other.getName().startsWith(samePlace) || other.lastModified() < oldest;
      if (isArchive && outdated && !other.equals(folder)) {
        delete(other);
      }
    }
  }

  private static List<File> children(File folder) {
    File[] files = folder.listFiles();
    return files == null ? List.of() : List.of(files);
  }
}
