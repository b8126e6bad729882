package allocgrade.scenario.workload;

import allocgrade.plan.MachineSpec;
import allocgrade.run.Measure;
import allocgrade.run.Session;
import allocgrade.scenario.Actions;
import allocgrade.scenario.Scenario;
import allocgrade.scenario.Setting;
import allocgrade.scenario.Settings;
import allocgrade.scenario.Sizes;
import java.util.List;
import java.util.Optional;
import java.util.Random;

/**
 * Measures what a byte of payload costs, early in a long run and at its end, by how much a full
 * memory holds. The footprint would not do: a next fit roams over all memory without wasting any.
 */
public final class Overhead implements Scenario {
  private static final Setting<Integer> OPERATIONS =
      Setting.whole("operations", 3000, 10, Actions.MAX_OPERATIONS);
  private static final Setting<Integer> LIVE = Setting.whole("live", 20, 1, Actions.MAX_OPERATIONS);
  private static final Setting<Sizes> SIZES = Setting.sizes("8-256");
  private static final Measure PER_BYTE = Measure.number("overhead-per-byte");
  private static final Measure GROWTH = Measure.share("overhead-growth");

  @Override
  public List<Setting<?>> settings() {
    return List.of(OPERATIONS, LIVE, SIZES);
  }

  @Override
  public List<Measure> measures() {
    return List.of(GROWTH, PER_BYTE);
  }

  @Override
  public Optional<String> objection(MachineSpec machine, Settings settings) {
    return Actions.needsBytes(machine, 16L * settings.get(SIZES).most())
        .or(() -> Actions.fillable(machine, settings.get(SIZES).most()));
  }

  @Override
  public void run(Session session, Settings settings) {
    Random random = settings.random();
    int operations = settings.get(OPERATIONS);
    // The first tenth lets caches and slabs settle, whose cost is constant.
    double early = capacityAfter(operations / 10, session, settings, random);
    double late = capacityAfter(operations - operations / 10, session, settings, random);
    session.record(GROWTH, early / late - 1);
    session.record(PER_BYTE, session.machine().memoryBytes() / late - 1);
  }

  /** Uses the memory for a while, and returns the bytes that it then holds in equal blocks. */
  private static long capacityAfter(
      int operations, Session session, Settings settings, Random random) {
    Sizes sizes = settings.get(SIZES);
    Actions.churn(session, random, sizes, operations, settings.get(LIVE), () -> {});
    Actions.freeInAnyOrder(session, session.liveBlocks(), random);
    session.require(sizes.most());
    Actions.fill(session, sizes::most);
    long bytes = session.counters().liveBytes();
    Actions.freeInAnyOrder(session, session.liveBlocks(), random);
    return bytes;
  }
}
