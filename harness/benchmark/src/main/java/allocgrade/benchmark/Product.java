package allocgrade.benchmark;

import allocgrade.io.Folders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;

/** Runs the launcher, with a cache folder of the benchmark's own. */
final class Product {
  private static final int MAX_SECONDS_FOR_STARTUP_FILES = 120;

  private final Path work;
  private final Path cache;

  Product(Path work) {
    this(work, work.resolve("cache"));
  }

  private Product(Path work, Path cache) {
    this.work = work;
    this.cache = cache;
  }

  /** Returns the product as it runs before it has saved anything that speeds up its start. */
  Product firstRun() {
    return new Product(work, work.resolve("no-cache"));
  }

  Usage grade(Path handIns, String out, String rubric) throws IOException {
    return run(
        "grade", handIns.toString(), "--out", work.resolve(out).toString(), "--rubric", rubric);
  }

  /** Checks a hand-in, and takes any score as a success. */
  Usage check(Path handIn) throws IOException {
    String out = work.resolve("checks").resolve(handIn.getFileName()).toString();
    return run("check", handIn.toString(), "--out", out, "--min-score", "0");
  }

  ProcessBuilder review(String out) {
    return command("review", "--out", work.resolve(out).toString(), "--no-open");
  }

  Usage run(String... arguments) throws IOException {
    return Usage.of(command(arguments), work.resolve("last-command.log"));
  }

  private ProcessBuilder command(String... arguments) {
    ProcessBuilder command =
        new ProcessBuilder(Stream.concat(Stream.of("./allocgrade"), Stream.of(arguments)).toList());
    command.environment().put("ALLOCGRADE_CACHE", cache.toString());
    command.environment().remove("CI");
    if (cache.endsWith("no-cache")) {
      command.environment().put("CI", "true"); // On CI, it saves nothing for next time.
    }
    return command;
  }

  /** Runs a check, and waits until it has saved the class-data archives of parent and worker. */
  void makeStartupFiles() throws IOException {
    run("check", "reference:banked", "--out", work.resolve("check").toString());
    for (int waited = 0; waited < MAX_SECONDS_FOR_STARTUP_FILES && archives() < 2; waited++) {
      LockSupport.parkNanos(TimeUnit.SECONDS.toNanos(1));
    }
  }

  private long archives() {
    return Folders.list(cache).stream()
        .filter(folder -> Files.exists(folder.resolve("classes.jsa")))
        .count();
  }
}
