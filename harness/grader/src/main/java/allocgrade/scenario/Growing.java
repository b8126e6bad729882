package allocgrade.scenario;

import allocgrade.run.Block;
import allocgrade.run.Session;
import allocgrade.trace.Op;
import java.util.List;
import java.util.Random;

/** A few blocks that are reallocated ever larger, with small blocks coming and going between. */
final class Growing implements Scenario {
  private static final Setting<Integer> BLOCKS = Setting.whole("blocks", 3, 1, 1000);
  private static final Setting<Integer> ROUNDS = Setting.whole("rounds", 30, 1, 5000);
  private static final Setting<Sizes> SIZES = Setting.sizes("1-64");

  @Override
  public String name() {
    return "growing";
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(BLOCKS, ROUNDS, SIZES, Moves.MUST_GRANT);
  }

  @Override
  public void run(Session session, Settings settings) {
    Random random = settings.random();
    Sizes sizes = settings.get(SIZES);
    Op allocation = Moves.allocation(settings);
    Op reallocation = Moves.reallocation(settings);
    List<Block> growing =
        Moves.request(session, allocation, settings.get(BLOCKS), () -> sizes.draw(random));
    List<Block> obstacles = List.of();
    for (int left = settings.get(ROUNDS); left > 0; left--) {
      growing.replaceAll(
          block -> session.reallocate(reallocation, block, block.size() + sizes.draw(random)));
      List<Block> older = obstacles;
      obstacles = Moves.request(session, allocation, 2, () -> sizes.draw(random));
      older.forEach(session::free);
    }
    Moves.freeInAnyOrder(session, session.liveBlocks(), random);
  }
}
