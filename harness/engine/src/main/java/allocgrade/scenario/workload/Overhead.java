package allocgrade.scenario.workload;

import allocgrade.plan.MachineSpec;
import allocgrade.run.Measure;
import allocgrade.run.Session;
import allocgrade.scenario.Actions;
import allocgrade.scenario.Scenario;
import allocgrade.scenario.Setting;
import allocgrade.scenario.Settings;
import allocgrade.scenario.Sizes;
import allocgrade.trace.Op;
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
    int largest = Actions.proveLargest(session);
    // The first tenth lets caches and slabs settle, whose cost is constant.
    double early = capacityAfter(operations / 10, largest, session, settings, random);
    double late = capacityAfter(operations - operations / 10, largest, session, settings, random);
    // A change either way counts, so that wasting space early cannot pass for a gain.
    session.record(GROWTH, Math.max(early, late) / Math.min(early, late) - 1);
    session.record(PER_BYTE, session.machine().memoryBytes() / late - 1);
  }

  /** Uses the memory for a while, and returns the bytes that it then holds in equal blocks. */
  private static long capacityAfter(
      int operations, int largest, Session session, Settings settings, Random random) {
    Sizes sizes = settings.get(SIZES);
    Actions.churn(session, random, sizes, operations, settings.get(LIVE), () -> {});
    Actions.freeInAnyOrder(session, session.liveBlocks(), random);
    // An allocator that merges lazily does so now, and starts both fills alike.
    Actions.requestAndFree(session, Op.ALLOCATE, largest);
    session.require(sizes.most());
    Actions.fill(session, sizes::most);
    long bytes = session.counters().liveBytes();
    Actions.freeInAnyOrder(session, session.liveBlocks(), random);
    return bytes;
  }
}
