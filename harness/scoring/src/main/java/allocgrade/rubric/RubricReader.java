package allocgrade.rubric;

import static java.util.Objects.requireNonNull;

import allocgrade.intake.SourceFile;
import allocgrade.io.Decimals;
import allocgrade.io.Quantities;
import allocgrade.meter.Budgets;
import allocgrade.plan.BankTiming;
import allocgrade.plan.Diagnosis;
import allocgrade.plan.LanguageSpec;
import allocgrade.plan.Plan;
import allocgrade.plan.Probe;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Reads the top level of a rubric. */
final class RubricReader {
  private static final int FORMAT = 1;
  private static final int DEFAULT_SHRINK_REPLAYS = 400;
  private static final List<String> KEYS =
      List.of(
          "format",
          "name",
          "title",
          "pass-mark",
          "max-score",
          "language",
          "java",
          "class",
          "pointer-size",
          "function-names",
          "solution",
          "seed",
          "tolerate",
          "first-fit-order",
          "suspects",
          "budgets",
          "timing",
          "machines",
          "workloads",
          "criteria");

  private final Path file;
  private final Path folder;
  private final YamlMapping top;

  RubricReader(Path file, YamlValue root) {
    this.file = file;
    folder = requireNonNull(file.toAbsolutePath().normalize().getParent());
    top = root.mapping();
  }

  Rubric read() {
    checkFormat();
    top.only(KEYS);
    ProbeReader probes = new ProbeReader(top, folder);
    List<Criterion> criteria = new CriteriaReader(probes).read(top.get("criteria", "[...]"));
    BigDecimal sum = CriteriaReader.sum(criteria);
    BigDecimal maxScore = top.points("max-score").orElse(sum).min(sum);
    String name = top.text("name", String.valueOf(folder.getFileName()));
    LanguageReader language = new LanguageReader(top, folder);
    List<SourceFile> starter = language.starter();
    return new Rubric(
        name,
        top.text("title", name),
        file,
        maxScore,
        passMark(maxScore),
        top.text("solution", ""),
        starter,
        BasisReader.kinds(top.items("tolerate")),
        plan(probes.inRunningOrder(), starter, diagnosis(criteria), language.spec(starter)),
        DistinctTitles.of(criteria));
  }

  private void checkFormat() {
    YamlValue format = top.get("format", String.valueOf(FORMAT));
    if (!format.text().equals(String.valueOf(FORMAT))) {
      throw format.error(
          "this allocgrade reads rubrics of format "
              + FORMAT
              + ", not '"
              + format.text()
              + "'. Correct the number, or use a newer allocgrade.");
    }
  }

  private BigDecimal passMark(BigDecimal maxScore) {
    Optional<YamlValue> typed = top.find("pass-mark");
    if (typed.isEmpty()) {
      return maxScore.divide(BigDecimal.valueOf(2), 2, RoundingMode.HALF_UP);
    }
    BigDecimal mark = typed.get().as(Quantities::decimal);
    if (typed.get().text().endsWith("%")) {
      mark = mark.multiply(maxScore).setScale(2, RoundingMode.HALF_UP);
    }
    if (mark.signum() < 0 || mark.compareTo(maxScore) > 0) {
      throw typed
          .get()
          .error(
              "the pass mark must be from 0 to "
                  + Decimals.plain(maxScore)
                  + ", the most that can be scored, or a percentage.");
    }
    return mark;
  }

  private Diagnosis diagnosis(List<Criterion> criteria) {
    List<String> measured =
        Rubric.leavesOf(criteria).stream()
            .map(Criterion::basis)
            .filter(Basis.Measured.class::isInstance)
            .flatMap(basis -> basis.probeIds().stream())
            .distinct()
            .sorted()
            .toList();
    return new Diagnosis(!top.has("suspects") || top.flag("suspects"), false, measured);
  }

  private Plan plan(
      List<Probe> probes, List<SourceFile> starter, Diagnosis diagnosis, LanguageSpec language) {
    YamlMapping budgets =
        section("budgets", "steps-per-call", "steps-per-run", "seconds-per-call", "shrink-replays");
    YamlMapping timing = section("timing", "tick-ms", "settle-ms", "activation-ms");
    return new Plan(
        javaRelease(),
        top.text("class", ""),
        new Budgets(
            budgets.whole("steps-per-call", Budgets.DEFAULT.workPerCall(), 1, 1L << 50),
            budgets.whole("steps-per-run", Budgets.DEFAULT.workPerRun(), 1, 1L << 50),
            (int) budgets.whole("seconds-per-call", Budgets.DEFAULT.secondsPerCall(), 1, 3600)),
        new BankTiming(
            (int) timing.whole("tick-ms", BankTiming.DEFAULT.tickMillis(), 1, 100_000),
            (int) timing.whole("settle-ms", BankTiming.DEFAULT.settleMillis(), 0, 100_000),
            (int) timing.whole("activation-ms", BankTiming.DEFAULT.activationMillis(), 0, 100_000)),
        (int) budgets.whole("shrink-replays", DEFAULT_SHRINK_REPLAYS, 0, 100_000),
        probes,
        starter.stream().map(SourceFile::text).toList(),
        diagnosis,
        language);
  }

  private int javaRelease() {
    int release = (int) top.whole("java", Plan.DEFAULT_JAVA_RELEASE, Plan.DEFAULT_JAVA_RELEASE, 99);
    int running = Runtime.version().feature();
    if (release > running) {
      throw top.get("java", "17")
          .error(
              "the rubric needs Java "
                  + release
                  + ", but this is JDK "
                  + running
                  + ". Point JAVA_HOME at a newer JDK.");
    }
    return release;
  }

  private YamlMapping section(String key, String... keys) {
    return top.find(key).map(value -> value.mapping().only(List.of(keys))).orElseGet(top::emptied);
  }
}
