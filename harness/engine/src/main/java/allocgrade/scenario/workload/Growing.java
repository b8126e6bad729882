package allocgrade.scenario.workload;

import allocgrade.run.Block;
import allocgrade.run.Session;
import allocgrade.scenario.Actions;
import allocgrade.scenario.Scenario;
import allocgrade.scenario.Setting;
import allocgrade.scenario.Settings;
import allocgrade.scenario.Sizes;
import allocgrade.trace.Op;
import java.util.List;
import java.util.Random;

/** A few blocks that are reallocated ever larger, with small blocks coming and going between. */
public final class Growing implements Scenario {
  private static final Setting<Integer> BLOCKS = Setting.whole("blocks", 3, 1, 1000);
  private static final Setting<Integer> ROUNDS = Setting.whole("rounds", 30, 1, 5000);
  private static final Setting<Sizes> SIZES = Setting.sizes("1-64");

  @Override
  public List<Setting<?>> settings() {
    return List.of(BLOCKS, ROUNDS, SIZES, Actions.MUST_GRANT);
  }

  @Override
  public void run(Session session, Settings settings) {
    Random random = settings.random();
    Sizes sizes = settings.get(SIZES);
    Op allocation = Actions.allocation(settings);
    Op reallocation = Actions.reallocation(settings);
    List<Block> growing =
        Actions.request(session, allocation, settings.get(BLOCKS), () -> sizes.draw(random));
    List<Block> obstacles = List.of();
    for (int left = settings.get(ROUNDS); left > 0; left--) {
      growing.replaceAll(
          block -> session.reallocate(reallocation, block, block.size() + sizes.draw(random)));
      List<Block> older = obstacles;
      obstacles = Actions.request(session, allocation, 2, () -> sizes.draw(random));
      older.forEach(session::free);
    }
    Actions.freeInAnyOrder(session, session.liveBlocks(), random);
  }
}
