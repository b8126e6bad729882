package allocgrade.scenario.arrivals;

import allocgrade.plan.MachineSpec;
import allocgrade.run.Block;
import allocgrade.run.Measure;
import allocgrade.run.Session;
import allocgrade.scenario.Actions;
import allocgrade.scenario.Scenario;
import allocgrade.scenario.Setting;
import allocgrade.scenario.Settings;
import allocgrade.spi.Hole;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.function.Supplier;

/**
 * A queue without a waiting room: requests arrive at random, hold their block for a random time,
 * and are dropped if refused. The draws are the same whatever the allocator answers.
 */
public final class Arrivals implements Scenario {
  private static final Setting<Integer> ARRIVALS = Setting.whole("arrivals", 1000, 1, 200_000);
  private static final Setting<Integer> WARM_UP = Setting.whole("warm-up", 100, 1, 200_000);
  private static final Setting<Integer> WORD = Setting.whole("word", 4, 1, 1024);

  /** With {@code gaps}, the allocator need not implement {@code holes()}. */
  private static final Setting<String> HOLES_FROM = Setting.choice("holes-from", "holes", "gaps");

  @Override
  public List<Setting<?>> settings() {
    return List.of(ARRIVALS, WARM_UP, WORD, HOLES_FROM);
  }

  @Override
  public List<Measure> measures() {
    return ArrivalFigures.measures();
  }

  @Override
  public Optional<String> objection(MachineSpec machine, Settings settings) {
    return machine.memoryBytes() > 1 << 30
        ? Optional.of("it needs a machine of at most 1 GiB")
        : Actions.needsBytes(machine, 128L * settings.get(WORD));
  }

  @Override
  public void run(Session session, Settings settings) {
    Simulation simulation = new Simulation(session, settings);
    for (ArrivalPhase phase : ArrivalPhase.values()) {
      simulation.run(phase, settings.get(WARM_UP));
      simulation.run(phase, settings.get(ARRIVALS)).record(session, phase);
    }
  }

  private record Departure(double time, Block block) {}

  /** The heap, the clock and the generator, which carry over from phase to phase. */
  private static final class Simulation {
    private final Session session;
    private final Drand48 random;
    private final int word;
    private final int memoryWords;
    private final Supplier<List<Integer>> holeSizes;
    private final PriorityQueue<Departure> departures =
        new PriorityQueue<>(Comparator.comparingDouble(Departure::time));
    private double now;

    /** The size that the next arrival asks for. The very first asks for nothing. */
    private int nextWords;

    Simulation(Session session, Settings settings) {
      this.session = session;
      random = new Drand48(settings.seed());
      word = settings.get(WORD);
      memoryWords = session.machine().memoryBytes() / word;
      holeSizes =
          settings.get(HOLES_FROM).equals("gaps")
              ? session::gaps
              : () -> session.holes().stream().map(Hole::size).toList();
    }

    ArrivalFigures run(ArrivalPhase phase, int arrivals) {
      ArrivalFigures figures = new ArrivalFigures(memoryWords);
      for (int i = 0; i < arrivals; i++) {
        int words = nextWords;
        nextWords = phase.drawWords(random, memoryWords);
        double nextArrival = now + 2 * random.next() / 3;
        double lifetime = phase.drawLifetime(random);
        if (words > 0) {
          request(words, lifetime, figures);
        }
        while (!departures.isEmpty() && departures.element().time() <= nextArrival) {
          Departure due = departures.element();
          waitUntil(due.time(), figures);
          session.free(departures.remove().block());
        }
        waitUntil(nextArrival, figures);
      }
      return figures;
    }

    private void request(int words, double lifetime, ArrivalFigures figures) {
      Block block = session.allocate(words * word);
      if (block == null) {
        figures.refused(words);
      } else {
        figures.granted(words);
        departures.add(new Departure(now + lifetime, block));
      }
    }

    private void waitUntil(double time, ArrivalFigures figures) {
      figures.elapsed(
          time - now,
          departures.size(),
          session.counters().liveBytes() / word,
          holeSizes.get().stream().mapToInt(bytes -> bytes / word).summaryStatistics());
      now = time;
    }
  }
}
