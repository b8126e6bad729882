package allocgrade.scenario.workload;

import allocgrade.run.Block;
import allocgrade.run.Session;
import allocgrade.scenario.Actions;
import allocgrade.scenario.Scenario;
import allocgrade.scenario.Setting;
import allocgrade.scenario.Settings;
import allocgrade.trace.Op;
import java.util.ArrayList;
import java.util.List;

/**
 * Allocates small and large blocks in turn, frees the large ones, and asks for slightly larger ones
 * still. Only an allocator that keeps the two sizes apart can reuse what was freed.
 */
public final class Alternating implements Scenario {
  private static final Setting<Integer> PAIRS = Setting.whole("pairs", 200, 1, 500_000);
  private static final Setting<Integer> SMALL = Setting.whole("small", 64, 1, 1 << 29);
  private static final Setting<Integer> LARGE = Setting.whole("large", 448, 1, 1 << 29);

  @Override
  public List<Setting<?>> settings() {
    return List.of(PAIRS, SMALL, LARGE, Actions.MUST_GRANT);
  }

  @Override
  public void run(Session session, Settings settings) {
    Op allocation = Actions.allocation(settings);
    int pairs = settings.get(PAIRS);
    int small = settings.get(SMALL);
    int large = settings.get(LARGE);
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
