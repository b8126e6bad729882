package allocgrade.scenario;

import allocgrade.run.Measure;
import allocgrade.run.Tally;
import java.util.List;
import java.util.Optional;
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
          new Growing(),
          new EdgeSizes(),
          new Reallocation(),
          new Reuse(),
          new Coalescing(),
          new Recovery(),
          new HoleMap(),
          new FragmentCount(),
          new IsAllocated(),
          new SideState(),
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

  private Scenarios() {}

  public static List<String> names() {
    return ALL.stream().map(Scenario::name).toList();
  }

  public static Optional<Scenario> named(String name) {
    return ALL.stream().filter(scenario -> scenario.name().equals(name)).findFirst();
  }

  /** Returns the measures of a run of this scenario: its own, and those of every run. */
  public static List<Measure> measuresOf(Scenario scenario) {
    return Stream.concat(scenario.measures().stream(), Tally.measures().stream()).toList();
  }

  /** Finds a measure among those of all scenarios. */
  public static Optional<Measure> measure(String name) {
    return Stream.concat(
            Tally.measures().stream(), ALL.stream().flatMap(s -> s.measures().stream()))
        .filter(measure -> measure.name().equals(name))
        .findFirst();
  }
}
