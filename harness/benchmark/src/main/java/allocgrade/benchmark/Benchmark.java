package allocgrade.benchmark;

import allocgrade.c.compile.Toolchain;
import allocgrade.io.AtomicFiles;
import allocgrade.io.Decimals;
import allocgrade.io.HarnessException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Measures each speed and memory target against a cold {@code javac}, and prints a table. */
public final class Benchmark {
  private static final Path WORK = Path.of("harness/benchmark/target/work").toAbsolutePath();
  private static final int REPEATS = 7;
  private static final int REPLAYED_OPERATIONS = 1_000_000;

  private final Product product = new Product(WORK);
  private final int small;
  private final int large;
  private double javacSeconds;

  private Benchmark(int small, int large) {
    this.small = small;
    this.large = large;
  }

  /** Takes the sizes of the two classes. A large class of 0 is left out. */
  public static void main(String[] args) throws IOException {
    if (Files.exists(WORK)) {
      try (Stream<Path> old = Files.walk(WORK)) {
        old.sorted(Comparator.reverseOrder()).forEach(path -> path.toFile().delete());
      }
    }
    new Benchmark(Integer.parseInt(args[0]), Integer.parseInt(args[1])).run();
  }

  private void run() throws IOException {
    System.out.printf(
        Locale.ROOT,
        "JDK %s, %d cores, %s%n%n| | Measured | Against |%n|---|---|---|%n",
        Runtime.version(),
        Runtime.getRuntime().availableProcessors(),
        System.getProperty("os.name"));
    SampleClass samples = new SampleClass();
    Path smallClass = samples.write(WORK.resolve("small"), small);
    Baselines baselines = new Baselines(WORK);
    javacSeconds = median(() -> baselines.javac(SampleClass.PLAIN_SOLUTION));
    row("one cold `javac`", seconds(javacSeconds), "");
    timeRow("the usual script, per submission", baselines.usualScript(smallClass));

    Usage batch = product.firstRun().grade(smallClass, "small-out", "standard");
    timeRow("batch of " + small + ", empty caches: per submission", batch.seconds() / small);
    row(
        "the same: whole run, and peak memory",
        seconds(batch.seconds()),
        batch.peakMebibytes() + " MiB");
    measureChecks();
    measureRegrading(smallClass);
    measureReplay();
    measureC();
    if (large > 0) {
      Usage big =
          product
              .firstRun()
              .grade(samples.write(WORK.resolve("large"), large), "large-out", "standard");
      row(
          "batch of " + large + ", empty caches",
          seconds(big.seconds()),
          Decimals.plain(big.seconds() / batch.seconds(), 1) + " × the batch of " + small);
      row("the same: peak memory in each quarter of the run", big.quartersInWords(), "");
    }
  }

  private void measureChecks() throws IOException {
    String solution = SampleClass.PLAIN_SOLUTION.toString();
    timeRow(
        "`check`, the first ever",
        median(() -> product.firstRun().run("check", solution, "--out", out("check"))));
    product.makeStartupFiles();
    timeRow("`check`", median(() -> product.run("check", solution, "--out", out("check"))));
  }

  private void measureRegrading(Path handIns) throws IOException {
    timeRow(
        "grading " + small + " again, unchanged",
        median(() -> product.grade(handIns, "small-out", "standard")));
    String standard = Files.readString(Path.of("rubrics/standard/rubric.yaml"));
    Iterator<Integer> weights = IntStream.range(11, 11 + REPEATS).iterator();
    Path rubric = WORK.resolve("reweighted/rubric.yaml");
    timeRow(
        "grading " + small + " again, with new weights",
        median(
            () -> {
              AtomicFiles.write(
                  rubric, standard.replace("points: 10", "points: " + weights.next()));
              return product.grade(handIns, "small-out", rubric.toString());
            }));
  }

  private void measureC() throws IOException {
    String what = "batch of " + small + " in C, empty caches: per submission";
    try {
      Toolchain.find(System.getenv(), Long.BYTES);
    } catch (HarnessException noClang) {
      row(what, "not measured", "needs clang and lld");
      return;
    }
    Path handIns = SampleClass.writeC(WORK.resolve("c"), small);
    timeRow(what, product.firstRun().grade(handIns, "c-out", "malloc-c64").seconds() / small);
  }

  private void measureReplay() throws IOException {
    double startUp = replay(1, 1);
    row("`replay` of one operation", seconds(startUp), "");
    for (int live : new int[] {100, 10_000, 100_000}) {
      double whole = replay(REPLAYED_OPERATIONS, live);
      row(
          String.format(Locale.ROOT, "`replay` of a million operations, %,d live blocks", live),
          seconds(whole),
          rate(whole) + "; " + rate(whole - startUp) + " without the start-up");
    }
  }

  private double replay(int operations, int liveBlocks) throws IOException {
    Path trace = WORK.resolve("mixed.trace");
    AtomicFiles.write(trace, MixedTrace.text(operations, liveBlocks));
    return median(() -> product.run("replay", "reference:segregated", trace.toString(), "--json"));
  }

  private interface Trial {
    Usage run() throws IOException;
  }

  private static double median(Trial trial) throws IOException {
    double[] seconds = new double[REPEATS];
    for (int i = 0; i < REPEATS; i++) {
      seconds[i] = trial.run().seconds();
    }
    Arrays.sort(seconds);
    return seconds[REPEATS / 2];
  }

  private void timeRow(String what, double seconds) {
    double ratio = seconds / javacSeconds;
    row(
        what,
        seconds(seconds),
        (ratio < 0.5
                ? "1/" + Decimals.plain(1 / ratio, 1) + " of"
                : Decimals.plain(ratio, 2) + " ×")
            + " `javac`");
  }

  private static void row(String what, String measured, String against) {
    System.out.println("| " + what + " | " + measured + " | " + against + " |");
  }

  private static String seconds(double seconds) {
    return Decimals.plain(seconds, seconds < 0.1 ? 3 : 2) + " s";
  }

  private static String rate(double seconds) {
    return Decimals.plain(REPLAYED_OPERATIONS / seconds / 1e6, 2) + " million op/s";
  }

  private static String out(String name) {
    return WORK.resolve(name).toString();
  }
}
