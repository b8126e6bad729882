package allocgrade.compare;

import allocgrade.io.InputException;
import allocgrade.io.Names;
import allocgrade.io.UserSetting;
import allocgrade.plan.Plan;
import allocgrade.plan.Probe;
import allocgrade.rubric.Basis;
import allocgrade.rubric.Criterion;
import allocgrade.rubric.Rubric;
import allocgrade.spi.Policy;
import allocgrade.trace.Policies;
import java.nio.ByteBuffer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A run of a rubric, and the policies to make it under. Runs named {@code NAME-POLICY} that differ
 * only in their policy are one workload, {@code NAME}.
 *
 * @param policies empty if {@code usePolicy} is not to be called
 */
public record Workload(String name, Probe probe, List<Policy> policies) {

  /**
   * Returns the workloads that are named; if none is, those that the rubric measures or charts.
   *
   * @param policies if there are any, they replace those of the rubric
   */
  public static List<Workload> select(Rubric rubric, List<String> names, List<Policy> policies) {
    List<Probe> all = rubric.plan().probes();
    if (all.isEmpty()) {
      throw new InputException(
          "the rubric "
              + rubric.name()
              + " runs nothing. Give "
              + UserSetting.RUBRIC
              + " one that has workloads.");
    }
    List<Probe> probes =
        names.isEmpty()
            ? ofInterest(rubric)
            : names.stream().flatMap(name -> named(name, all).stream()).toList();
    Map<List<Object>, List<Probe>> variants =
        probes.stream()
            .collect(
                Collectors.groupingBy(Workload::setUp, LinkedHashMap::new, Collectors.toList()));
    return variants.values().stream().map(same -> of(same, policies)).toList();
  }

  /** Returns an allocator's trials, one for each policy. */
  Stream<SeededRuns> trials(Plan plan, ComparedAllocator compared) {
    return policies.isEmpty()
        ? Stream.of(new SeededRuns(plan, this, compared, null))
        : policies.stream().map(policy -> new SeededRuns(plan, this, compared, policy));
  }

  /**
   * Returns one run. Refusals are counted rather than held against the allocator.
   *
   * @param needs the runs that must have gone well for this one to be worth making
   */
  Probe probe(long seed, @Nullable Policy policy, List<String> needs) {
    Map<String, String> settings = new TreeMap<>(probe.settings());
    settings.remove("must-grant");
    return new Probe(
        name + ", seed " + seed,
        probe.scenario(),
        probe.machine(),
        seed,
        settings,
        policy,
        probe.trace(),
        Probe.Detail.TIMELINE,
        needs);
  }

  private static Workload of(List<Probe> variants, List<Policy> chosen) {
    Stream<Policy> policies =
        chosen.isEmpty()
            ? variants.stream().flatMap(probe -> Stream.ofNullable(probe.policy()))
            : chosen.stream();
    return new Workload(nameOf(variants.get(0)), variants.get(0), policies.distinct().toList());
  }

  private static List<Probe> ofInterest(Rubric rubric) {
    Set<String> measured =
        rubric.leaves().stream()
            .map(Criterion::basis)
            .filter(Basis.Measured.class::isInstance)
            .flatMap(basis -> basis.probeIds().stream())
            .collect(Collectors.toSet());
    List<Probe> all = rubric.plan().probes();
    List<Probe> chosen =
        all.stream()
            .filter(p -> measured.contains(p.id()) || p.detail() == Probe.Detail.TIMELINE)
            .toList();
    return chosen.isEmpty() ? all : chosen;
  }

  private static List<Probe> named(String name, List<Probe> all) {
    List<Probe> found =
        all.stream()
            .filter(p -> p.id().equalsIgnoreCase(name) || nameOf(p).equalsIgnoreCase(name))
            .toList();
    if (found.isEmpty()) {
      List<String> valid = all.stream().map(Workload::nameOf).distinct().toList();
      throw new InputException(
          UserSetting.WORKLOAD + ": " + Names.unknown("workload", name, valid));
    }
    return found;
  }

  private static String nameOf(Probe probe) {
    Policy policy = probe.policy();
    return policy == null ? probe.id() : probe.id().replace("-" + Policies.name(policy), "");
  }

  private static List<Object> setUp(Probe probe) {
    return List.of(
        nameOf(probe),
        probe.scenario(),
        probe.machine(),
        probe.seed(),
        probe.settings(),
        probe.policy() == null,
        ByteBuffer.wrap(probe.trace()));
  }
}
