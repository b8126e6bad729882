package allocgrade.mutants;

import allocgrade.api.Grader;
import allocgrade.observe.RunRecord;
import allocgrade.plan.MachineSpec;
import allocgrade.plan.Plan;
import allocgrade.plan.Probe;
import allocgrade.scenario.Scenario;
import allocgrade.scenario.Settings;
import allocgrade.scenario.catalog.Scenarios;
import allocgrade.verify.Sample;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** A rubric's runs many times over, as far as one correct design passes them. */
final class LongRun {
  private static final int NEW_SEEDS = 8;
  private static final int OPERATIONS_FACTOR = 4;

  /** Filling a larger machine than a run was written for could take minutes. */
  private static final int MAX_OTHER_MACHINE_BYTES = 64 * 1024;

  private final Grader grader;
  private final Plan plan;
  private final long operations;

  LongRun(Grader grader, Plan rubricPlan, Sample design) {
    this.grader = grader;
    List<Probe> all = repeated(rubricPlan.probes());
    List<RunRecord> clean =
        grader.observe(design.handIn(), planOf(rubricPlan, design, all)).runs().stream()
            .filter(run -> run.findings().isEmpty())
            .toList();
    Set<String> ids = clean.stream().map(RunRecord::probeId).collect(Collectors.toSet());
    plan =
        planOf(rubricPlan, design, all.stream().filter(probe -> ids.contains(probe.id())).toList());
    operations = operationsIn(clean);
  }

  static long operationsIn(List<RunRecord> runs) {
    return runs.stream()
        .mapToLong(run -> run.measures().getOrDefault("operations", 0.0).longValue())
        .sum();
  }

  long operations() {
    return operations;
  }

  /** Says what goes wrong with a mutant of the design, if anything does. */
  Optional<String> fault(Mutant mutant) {
    List<String> faults =
        grader.observe(mutant.sample().handIn(), plan).runs().stream()
            .flatMap(
                run ->
                    run.findings().stream()
                        .limit(1)
                        .map(found -> run.probeId() + ": " + found.message()))
            .toList();
    return faults.stream()
        .findFirst()
        .map(first -> faults.size() + " of " + plan.probes().size() + " runs, first " + first);
  }

  private static List<Probe> repeated(List<Probe> probes) {
    List<MachineSpec> machines = probes.stream().map(Probe::machine).distinct().toList();
    List<Probe> all = new ArrayList<>();
    for (Probe probe : probes) {
      Scenario scenario = Scenarios.named(probe.scenario()).orElseThrow();
      for (int round = 1; round <= NEW_SEEDS && probe.trace().length == 0; round++) {
        all.add(
            copy(
                probe,
                probe.machine(),
                all.size(),
                round == 1 ? longer(probe, scenario) : probe.settings()));
      }
      for (MachineSpec other : machines) {
        // Other machines may be too small for what the run demands, but then the design fails it
        // too.
        if (!other.equals(probe.machine())
            && other.memoryBytes() <= MAX_OTHER_MACHINE_BYTES
            && scenario.objection(other, Settings.of(probe)).isEmpty()) {
          all.add(copy(probe, other, all.size(), probe.settings()));
        }
      }
    }
    return all;
  }

  private static Map<String, String> longer(Probe probe, Scenario scenario) {
    Map<String, String> settings = new TreeMap<>(probe.settings());
    scenario.settings().stream()
        .filter(setting -> setting.name().equals("operations"))
        .forEach(
            setting ->
                settings.put(
                    setting.name(),
                    Integer.toString(
                        OPERATIONS_FACTOR * (Integer) Settings.of(probe).get(setting))));
    return settings;
  }

  private static Probe copy(
      Probe probe, MachineSpec machine, int number, Map<String, String> settings) {
    long seed = 1000L + number;
    return new Probe(
        "%s on %d bytes aligned to %d, seed %d"
            .formatted(probe.id(), machine.memoryBytes(), machine.alignment(), seed),
        probe.scenario(),
        machine,
        seed,
        settings,
        probe.policy(),
        probe.trace(),
        Probe.Detail.NONE,
        List.of());
  }

  private static Plan planOf(Plan like, Sample design, List<Probe> probes) {
    return new Plan(
        like.javaRelease(),
        design.allocatorClass(),
        like.budgets(),
        like.timing(),
        0,
        probes,
        List.of());
  }
}
