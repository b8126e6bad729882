package allocgrade.compare;

import allocgrade.io.Decimals;
import allocgrade.plan.MachineSpec;
import allocgrade.run.Measure;
import allocgrade.scenario.Histograms;
import allocgrade.scenario.Scenario;
import allocgrade.scenario.catalog.Scenarios;
import allocgrade.scenario.workload.Replay;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The results of one workload. Its first column with figures is what the others are held against.
 */
record Table(Workload workload, List<Long> seeds, List<Column> columns) {
  private static final List<String> ALWAYS_SHOWN =
      List.of(
          "granted",
          "refused",
          "mean-granted-size",
          "mean-refused-size",
          "failures-despite-space",
          Run.MEAN_LIVE_BYTES.name(),
          Run.MEAN_GAPS.name(),
          "utilisation",
          "steps-per-operation");
  private static final List<String> SHOWN_FOR_BANKS =
      List.of("activations", "ops-per-second", "ops-per-joule");

  List<Column> withFigures() {
    return columns.stream().filter(column -> !column.runs().isEmpty()).toList();
  }

  /** Returns every measure, the scenario's own first. */
  List<Measure> measures() {
    return Stream.concat(
            Scenarios.measuresOf(scenario()).stream(),
            Stream.of(Run.MEAN_LIVE_BYTES, Run.MEAN_GAPS))
        .toList();
  }

  /** Returns the measures that are worth a row on a screen. */
  List<Measure> mainMeasures() {
    List<Measure> own = scenario().measures();
    boolean banked = workload.probe().machine().banked();
    return measures().stream()
        .filter(
            measure ->
                own.contains(measure)
                    || ALWAYS_SHOWN.contains(measure.name())
                    || (banked && SHOWN_FOR_BANKS.contains(measure.name())))
        .toList();
  }

  /** Returns a column's paired difference from the first; none for the first itself. */
  Optional<Estimate> difference(Column column, Measure measure) {
    Column baseline = withFigures().get(0);
    return column.label().equals(baseline.label())
        ? Optional.empty()
        : Optional.of(Estimate.ofDifference(column.values(measure), baseline.values(measure)));
  }

  /** Returns the names of the series that are parts of histograms, in alphabetical order. */
  List<String> histogramParts() {
    return withFigures().stream()
        .limit(1)
        .flatMap(column -> column.runs().get(0).series().keySet().stream())
        .filter(name -> name.contains(Histograms.SEPARATOR))
        .sorted()
        .toList();
  }

  /** Returns the width of the bins, given that there are histograms. */
  long binWidth() {
    return Math.round(withFigures().get(0).meanSeries(Histograms.BIN_WIDTH)[0]);
  }

  /** Says what was run, such as "random on 65536 bytes, seeds 1 to 20". */
  String describe() {
    MachineSpec machine = workload.probe().machine();
    String memory =
        machine.banked()
            ? Decimals.count(machine.modules(), "module")
                + " of "
                + Decimals.count(machine.banksPerModule(), "bank")
                + " of "
                + Decimals.count(machine.bankBytes(), "byte")
            : Decimals.count(machine.memoryBytes(), "byte");
    String run = scenario().name() + " on " + memory;
    if (scenario() instanceof Replay) {
      return run;
    }
    return seeds.size() == 1
        ? run + ", seed " + seeds.get(0)
        : run + ", seeds " + seeds.get(0) + " to " + seeds.get(seeds.size() - 1);
  }

  private Scenario scenario() {
    return Scenarios.named(workload.probe().scenario()).orElseThrow();
  }
}
