package allocgrade.scenario.catalog;

import allocgrade.run.Measure;
import allocgrade.run.RunCounters;
import allocgrade.scenario.Scenario;
import allocgrade.scenario.arrivals.Arrivals;
import allocgrade.scenario.bank.BankReuse;
import allocgrade.scenario.bank.BankSharing;
import allocgrade.scenario.bank.BanksOff;
import allocgrade.scenario.bank.Spread;
import allocgrade.scenario.check.Basics;
import allocgrade.scenario.check.Coalescing;
import allocgrade.scenario.check.EdgeSizes;
import allocgrade.scenario.check.FragmentCount;
import allocgrade.scenario.check.GapCount;
import allocgrade.scenario.check.GapFit;
import allocgrade.scenario.check.HoleMap;
import allocgrade.scenario.check.IsAllocated;
import allocgrade.scenario.check.Placement;
import allocgrade.scenario.check.Reallocation;
import allocgrade.scenario.check.Recovery;
import allocgrade.scenario.check.Refill;
import allocgrade.scenario.check.Reuse;
import allocgrade.scenario.check.RoundTrips;
import allocgrade.scenario.check.SideStateCheck;
import allocgrade.scenario.workload.Alternating;
import allocgrade.scenario.workload.CutHoles;
import allocgrade.scenario.workload.Exhaustion;
import allocgrade.scenario.workload.Growing;
import allocgrade.scenario.workload.Locality;
import allocgrade.scenario.workload.Ordered;
import allocgrade.scenario.workload.Overhead;
import allocgrade.scenario.workload.RandomMix;
import allocgrade.scenario.workload.Replay;
import allocgrade.scenario.workload.Rounds;
import allocgrade.scenario.workload.Scaling;
import allocgrade.scenario.workload.Shrinking;
import allocgrade.scenario.workload.WholeMemory;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Lists every workload and check. */
public final class Scenarios {
  private static final List<Scenario> ALL =
      List.of(
          new Basics(),
          new RandomMix(),
          Ordered.LIFO,
          Ordered.FIFO,
          new Exhaustion(),
          new WholeMemory(),
          new Growing(),
          new EdgeSizes(),
          new Reallocation(),
          new Reuse(),
          new Coalescing(),
          new Recovery(),
          new GapCount(),
          new GapFit(),
          new HoleMap(),
          new FragmentCount(),
          new IsAllocated(),
          new SideStateCheck(),
          new BankReuse(),
          new BankSharing(),
          new BanksOff(),
          new Placement(),
          new Rounds(),
          new Overhead(),
          new Locality(),
          new Spread(),
          new Refill(),
          new Scaling(),
          new Alternating(),
          new Shrinking(),
          new RoundTrips(),
          new CutHoles(),
          new Arrivals(),
          new Replay());

  private static final Map<String, Scenario> BY_NAME =
      ALL.stream().collect(Collectors.toMap(Scenario::name, scenario -> scenario));

  private Scenarios() {}

  public static List<String> names() {
    return ALL.stream().map(Scenario::name).toList();
  }

  public static Optional<Scenario> named(String name) {
    return Optional.ofNullable(BY_NAME.get(name));
  }

  /** Returns the measures of a run of this scenario: its own, and those of every run. */
  public static List<Measure> measuresOf(Scenario scenario) {
    return Stream.concat(scenario.measures().stream(), RunCounters.measures().stream()).toList();
  }

  /** Finds a measure among those of all scenarios. */
  public static Optional<Measure> measure(String name) {
    return Stream.concat(
            RunCounters.measures().stream(), ALL.stream().flatMap(s -> s.measures().stream()))
        .filter(measure -> measure.name().equals(name))
        .findFirst();
  }
}
