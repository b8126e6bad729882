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

/** Allocates a block, uses it and frees it, over and over: the plainest test of time and energy. */
public final class Rounds implements Scenario {
  private static final Setting<Integer> ROUNDS = Setting.whole("rounds", 5, 1, 100_000);
  private static final Setting<Integer> TOUCHES = Setting.whole("touches", 1, 0, 40);
  private static final Setting<Sizes> SIZES = Setting.sizes("42");

  @Override
  public List<Setting<?>> settings() {
    return List.of(ROUNDS, TOUCHES, SIZES, Actions.MUST_GRANT);
  }

  @Override
  public void run(Session session, Settings settings) {
    Random random = settings.random();
    Sizes sizes = settings.get(SIZES);
    int touches = settings.get(TOUCHES);
    Op allocation = Actions.allocation(settings);
    for (int left = settings.get(ROUNDS); left > 0; left--) {
      Block block = session.request(allocation, sizes.draw(random));
      if (block != null) {
        for (int touch = 0; touch < touches; touch++) {
          session.touch(block);
        }
        session.free(block);
      }
    }
  }
}
