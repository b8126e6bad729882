package allocgrade.scenario.check;

import allocgrade.plan.MachineSpec;
import allocgrade.run.Block;
import allocgrade.run.Session;
import allocgrade.scenario.Actions;
import allocgrade.scenario.Scenario;
import allocgrade.scenario.Setting;
import allocgrade.scenario.Settings;
import allocgrade.trace.Op;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Fills the memory with equal blocks, frees eight neighbours in an order that needs one kind of
 * merge, and asks for twice the block size. The blocks are too large for any slab.
 */
public final class Coalescing implements Scenario {
  private static final int MAX_BLOCK_BYTES = 5600;
  private static final int RUN = 8;

  /** {@code left} frees by rising address, so each block must merge with the one below it. */
  private static final Setting<String> DIRECTION =
      Setting.choice("direction", "both", "left", "right");

  @Override
  public List<Setting<?>> settings() {
    return List.of(DIRECTION);
  }

  @Override
  public Optional<String> objection(MachineSpec machine, Settings settings) {
    return Actions.needsBytes(machine, 256 * 1024);
  }

  @Override
  public void run(Session session, Settings settings) {
    String direction = settings.get(DIRECTION);
    int size = Actions.near(MAX_BLOCK_BYTES, settings.random());
    // Asking for everything needs merges both ways, so the one-way checks leave it out.
    int largest = direction.equals("both") ? Actions.proveRoom(session) : 0;
    Actions.request(session, Op.MUST_ALLOCATE, RUN + 2, () -> size);
    Actions.fill(session, () -> size);
    List<Block> module =
        session.liveBlocks().stream()
            .filter(b -> b.address() < session.machine().moduleBytes())
            .toList();
    int start = Math.max(0, (module.size() - RUN) / 2);
    free(session, module.subList(start, Math.min(module.size(), start + RUN)), direction);
    Block merged = session.request(Op.MERGED, 2 * size);
    if (largest > 0) {
      if (merged != null) {
        session.free(merged);
      }
      free(session, session.liveBlocks(), direction);
      session.request(Op.MERGED, largest);
    }
  }

  private static void free(Session session, List<Block> rising, String direction) {
    IntStream indexes = IntStream.range(0, rising.size());
    IntStream order =
        switch (direction) {
          case "left" -> indexes;
          case "right" -> indexes.map(i -> rising.size() - 1 - i);
          default ->
              IntStream.concat(
                  indexes.filter(i -> i % 2 == 1),
                  IntStream.range(0, rising.size()).filter(i -> i % 2 == 0));
        };
    order.forEach(i -> session.free(rising.get(i)));
  }
}
