package allocgrade.benchmark;

import allocgrade.c.compile.Toolchain;
import allocgrade.io.AtomicFiles;
import allocgrade.io.Decimals;
import allocgrade.io.HarnessException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Measures each speed and memory target against a cold {@code javac}, and prints a table. */
public final class Benchmark {
  private static final Path WORK = Path.of("harness/benchmark/target/work").toAbsolutePath();
  private static final String GRADED = "graded";
  private static final int REPEATS = 7;
  private static final int REPLAYED_OPERATIONS = 1_000_000;

  private static final int BUGS_CHECKED = 12;
  private static final int REPEATS_OF_A_BUG = 3;
  private static final int REPEATS_OF_A_BATCH = 3;
  private static final int CLASS_SIZE = 200;
  private static final int LARGE_CLASS_SIZE = 2000;

  /** The groups of rows, which can be asked for by name. */
  private enum Part {
    SCRIPT,
    BATCH,
    CHECK,
    BUG,
    REGRADE,
    REVIEW,
    REPLAY,
    C,
    LARGE;

    String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  private final Product product = new Product(WORK);
  private final SampleClass samples = new SampleClass();
  private final Baselines baselines = new Baselines(WORK);
  private final Path handIns = samples.write(WORK.resolve("class"), CLASS_SIZE);

  /**
   * Cold runs of {@code javac} since the last row. A shared machine changes speed by the minute.
   */
  private final List<Double> javacTimes = new ArrayList<>();

  private double javacSeconds;
  private @Nullable Usage batch;

  private Benchmark() throws IOException {}

  /** Takes the names of the parts to measure; none stands for all. */
  public static void main(String[] args) throws IOException {
    List<String> known = Stream.of(Part.values()).map(Part::word).toList();
    List<String> wanted = args.length == 0 ? known : List.of(args);
    if (!known.containsAll(wanted)) {
      System.err.println("Name any of these parts, or none for all: " + String.join(" ", known));
      System.exit(2);
    }
    if (Files.exists(WORK)) {
      try (Stream<Path> old = Files.walk(WORK)) {
        old.sorted(Comparator.reverseOrder()).forEach(path -> path.toFile().delete());
      }
    }
    Files.createDirectories(WORK);
    new Benchmark()
        .run(Stream.of(Part.values()).filter(part -> wanted.contains(part.word())).toList());
  }

  private void run(List<Part> parts) throws IOException {
    System.out.printf(
        Locale.ROOT,
        "JDK %s, %d cores, %s%n%n| | Measured | Against |%n|---|---|---|%n",
        Runtime.version(),
        Runtime.getRuntime().availableProcessors(),
        System.getProperty("os.name"));
    product.makeStartupFiles();
    for (Part part : parts) {
      javacTimes.clear();
      switch (part) {
        case SCRIPT ->
            timeRow(
                "the usual script, for each hand-in",
                median(1, () -> baselines.usualScript(handIns)));
        case BATCH -> batchRows("", batch());
        case CHECK -> measureChecks();
        case BUG -> measureBugs();
        case REGRADE -> measureRegrading();
        case REVIEW -> measureMarkingPage();
        case REPLAY -> measureReplay();
        case C -> measureC();
        case LARGE -> measureLargeClass();
      }
    }
  }

  /** Grades the class, unless that has been done. */
  private Usage batch() throws IOException {
    if (batch == null) {
      batch = medianBatch(handIns, GRADED, "standard");
    }
    return batch;
  }

  /** Grades a class several times, each into a new folder. The last is {@code out}. */
  private Usage medianBatch(Path inputs, String out, String rubric) throws IOException {
    List<Usage> runs = new ArrayList<>();
    for (int left = REPEATS_OF_A_BATCH - 1; left >= 0; left--) {
      timeJavac(REPEATS_OF_A_BATCH);
      runs.add(product.firstRun().grade(inputs, left == 0 ? out : out + "-" + left, rubric));
    }
    timeJavac(REPEATS_OF_A_BATCH);
    runs.sort(Comparator.comparingDouble(Usage::seconds));
    return runs.get(runs.size() / 2);
  }

  private void timeJavac(int times) throws IOException {
    for (int i = 0; i < times; i++) {
      javacTimes.add(baselines.javac(SampleClass.PLAIN_SOLUTION).seconds());
    }
  }

  private void batchRows(String language, Usage usage) {
    timeRow(
        "batch of " + CLASS_SIZE + language + ", for each hand-in", usage.seconds() / CLASS_SIZE);
    row(
        "the same: whole run, and peak memory",
        seconds(usage.seconds()),
        usage.peakMebibytes() + " MiB");
  }

  private void measureChecks() throws IOException {
    Path solution = SampleClass.PLAIN_SOLUTION;
    timeRow("`check`", median(REPEATS, () -> product.check(solution).seconds()));
    timeRow(
        "`check`, the first after installing, and on CI",
        median(REPEATS, () -> product.firstRun().check(solution).seconds()));
  }

  private void measureBugs() throws IOException {
    List<Double> times = new ArrayList<>();
    for (Path bug : samples.writeBugs(WORK.resolve("bugs"), BUGS_CHECKED)) {
      times.add(median(REPEATS_OF_A_BUG, () -> product.check(bug).seconds()));
    }
    timeRow("`check` with a bug, the median of " + times.size() + " bugs", median(times));
    timeRow("the same: the slowest", Collections.max(times));
  }

  private void measureRegrading() throws IOException {
    batch();
    String again = "grading " + CLASS_SIZE + " again, ";
    timeRow(again + "unchanged", median(REPEATS, () -> regrade("standard")));
    Iterator<Integer> points = IntStream.iterate(11, last -> last + 1).iterator();
    Path marks = WORK.resolve(GRADED).resolve("marks.csv");
    String blankMarks = Files.readString(marks);
    timeRow(
        again + "with a new mark for each",
        median(
            REPEATS,
            () -> {
              AtomicFiles.write(
                  marks,
                  replaced(blankMarks, "late-penalty,,", "late-penalty," + points.next() + ","));
              return regrade("standard");
            }));
    AtomicFiles.write(marks, blankMarks);
    String standard = Files.readString(Path.of("rubrics/standard/rubric.yaml"));
    Path rubric = WORK.resolve("reweighted/rubric.yaml");
    timeRow(
        again + "with new weights",
        median(
            REPEATS,
            () -> {
              AtomicFiles.write(
                  rubric, replaced(standard, "points: 10", "points: " + points.next()));
              return regrade(rubric.toString());
            }));
  }

  private double regrade(String rubric) throws IOException {
    return product.grade(handIns, GRADED, rubric).seconds();
  }

  private static String replaced(String text, String old, String with) {
    if (!text.contains(old)) {
      throw new IllegalStateException("there is no '" + old + "' to change");
    }
    return text.replace(old, with);
  }

  private void measureMarkingPage() throws IOException {
    batch();
    timeRow(
        "`review` of " + CLASS_SIZE + ", until the first hand-in is served",
        median(REPEATS, () -> MarkingPage.secondsToFirstHandIn(product.review(GRADED))));
  }

  private void measureC() throws IOException {
    try {
      Toolchain.find(System.getenv(), Long.BYTES);
    } catch (HarnessException noClang) {
      row("batch of " + CLASS_SIZE + " in C", "not measured", "needs clang and lld");
      return;
    }
    Path inC = SampleClass.writeC(WORK.resolve("c"), CLASS_SIZE);
    batchRows(" in C", medianBatch(inC, "c-out", "malloc-c64"));
  }

  private void measureLargeClass() throws IOException {
    double smallSeconds = batch().seconds();
    Path large = samples.write(WORK.resolve("large"), LARGE_CLASS_SIZE);
    Usage usage = product.firstRun().grade(large, "large-out", "standard");
    row(
        "batch of " + LARGE_CLASS_SIZE,
        seconds(usage.seconds()),
        Decimals.plain(usage.seconds() / smallSeconds, 1) + " × the batch of " + CLASS_SIZE);
    row("the same: peak memory in each quarter of the run", usage.quartersInWords(), "");
  }

  private void measureReplay() throws IOException {
    double startUp = replay(1, 1);
    timeRow("`replay` of one operation", startUp);
    for (int live : new int[] {100, 10_000, 100_000}) {
      double whole = replay(REPLAYED_OPERATIONS, live);
      timeRow(
          String.format(Locale.ROOT, "`replay` of a million operations, %,d live blocks", live),
          whole);
      row("the same, as a rate", rate(whole), rate(whole - startUp) + " without the start-up");
    }
  }

  private double replay(int operations, int liveBlocks) throws IOException {
    Path trace = WORK.resolve("mixed.trace");
    AtomicFiles.write(trace, MixedTrace.text(operations, liveBlocks));
    return median(
        REPEATS,
        () -> product.run("replay", "reference:segregated", trace.toString(), "--json").seconds());
  }

  private interface Trial {
    double seconds() throws IOException;
  }

  /** Runs a trial and {@code javac} in turn. */
  private double median(int repeats, Trial trial) throws IOException {
    List<Double> times = new ArrayList<>();
    for (int i = 0; i < repeats; i++) {
      timeJavac(1);
      times.add(trial.seconds());
    }
    return median(times);
  }

  private static double median(List<Double> times) {
    return times.stream().sorted().toList().get(times.size() / 2);
  }

  private void timeRow(String what, double seconds) {
    if (!javacTimes.isEmpty()) {
      javacSeconds = median(javacTimes);
      javacTimes.clear();
    }
    double ratio = seconds / javacSeconds;
    row(
        what,
        seconds(seconds),
        (ratio < 0.5
                ? "1/" + Decimals.plain(1 / ratio, 1) + " of"
                : Decimals.plain(ratio, 2) + " ×")
            + " `javac`, which took "
            + seconds(javacSeconds));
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
}
