package allocgrade.scenario.workload;

import allocgrade.run.Block;
import allocgrade.run.Session;
import allocgrade.scenario.Actions;
import allocgrade.scenario.Scenario;
import allocgrade.scenario.Setting;
import allocgrade.scenario.Settings;
import allocgrade.scenario.Sizes;
import allocgrade.trace.Op;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/**
 * Allocates small and large blocks in turn, frees the large ones, and asks for slightly larger ones
 * still. Only an allocator that keeps the two sizes apart can reuse what was freed.
 */
public final class Alternating implements Scenario {
  private static final Setting<Integer> PAIRS = Setting.whole("pairs", 200, 1, 500_000);
  private static final Setting<Sizes> SMALL =
      new Setting<>("small", "56-72", Sizes::parseOneOrMany);
  private static final Setting<Sizes> LARGE =
      new Setting<>("large", "400-496", Sizes::parseOneOrMany);

  @Override
  public List<Setting<?>> settings() {
    return List.of(PAIRS, SMALL, LARGE, Actions.MUST_GRANT);
  }

  @Override
  public void run(Session session, Settings settings) {
    Op allocation = Actions.allocation(settings);
    int pairs = settings.get(PAIRS);
    Random random = settings.random();
    int small = settings.get(SMALL).draw(random);
    int large = settings.get(LARGE).draw(random);
    List<Block> largeBlocks = new ArrayList<>();
    for (int pair = 0; pair < pairs; pair++) {
      session.request(allocation, small);
      largeBlocks.addAll(Actions.request(session, allocation, 1, () -> large));
    }
    largeBlocks.forEach(session::free);
    Actions.request(session, allocation, pairs, () -> small + large);
    session.liveBlocks().forEach(session::free);
  }
}
