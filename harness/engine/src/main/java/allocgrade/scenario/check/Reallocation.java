package allocgrade.scenario.check;

import allocgrade.plan.MachineSpec;
import allocgrade.run.Block;
import allocgrade.run.Session;
import allocgrade.scenario.Actions;
import allocgrade.scenario.Scenario;
import allocgrade.scenario.Settings;
import allocgrade.trace.Op;
import java.util.List;
import java.util.Optional;
import java.util.Random;

/** Every way that a reallocation can go: in place, moved, shrunk, refused, and on a full memory. */
public final class Reallocation implements Scenario {
  @Override
  public String name() {
    return "reallocate";
  }

  @Override
  public Optional<String> objection(MachineSpec machine, Settings settings) {
    return Actions.needsBytes(machine, 32 * 1024);
  }

  @Override
  public void run(Session session, Settings settings) {
    Random random = settings.random();
    int extra = random.nextInt(16);
    for (int freeNeighbours = 0; freeNeighbours < 4; freeNeighbours++) {
      resizeBetweenNeighbours(session, freeNeighbours, 8 * extra);
    }
    Block block = session.require(100);
    EdgeSizes.impossible(session.machine())
        .forEach(size -> session.reallocate(Op.REALLOCATE, block, size));
    // A refused block that was freed all the same is handed out again by this fill.
    int size = Actions.near(session.machine().memoryBytes() / 36, random);
    List<Block> full = Actions.fill(session, () -> size);
    Actions.request(session, Op.ALLOCATE, 8, () -> 100);
    for (int i = 0; i < 12 && !full.isEmpty(); i++) {
      session.reallocate(Op.REALLOCATE, Actions.takeAny(full, random), size + size / 2 + i);
      Actions.request(session, Op.ALLOCATE, 1, () -> size);
      if (i % 2 == 1 && !full.isEmpty()) {
        session.free(Actions.takeAny(full, random));
      }
    }
    session.liveBlocks().forEach(session::free);
  }

  /** Bit 0 of {@code free} frees the block made before, and bit 1 the one made after. */
  private static void resizeBetweenNeighbours(Session session, int free, int extra) {
    List<Block> row = Actions.request(session, Op.MUST_ALLOCATE, 5, () -> 61 + extra);
    if ((free & 1) != 0) {
      session.free(row.get(1));
    }
    if ((free & 2) != 0) {
      session.free(row.get(3));
    }
    Block block = row.get(2);
    for (int size : new int[] {61, 64, 65, 110, 170, 400, 399, 56, 1, 250}) {
      block = session.reallocate(Op.MUST_REALLOCATE, block, size == 1 ? 1 : size + extra);
      session.free(session.require(40));
    }
    session.liveBlocks().forEach(session::free);
  }
}
