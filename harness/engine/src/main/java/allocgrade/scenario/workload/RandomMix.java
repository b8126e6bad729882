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

/** Allocations, frees and reallocations in random order, around a steady number of live blocks. */
public final class RandomMix implements Scenario {
  private static final Setting<Integer> OPERATIONS =
      Setting.whole("operations", 1000, 1, Actions.MAX_OPERATIONS);
  private static final Setting<Integer> LIVE = Setting.whole("live", 50, 1, Actions.MAX_OPERATIONS);
  private static final Setting<Sizes> SIZES = Setting.sizes("1-512");
  private static final Setting<Double> REALLOCATIONS = Setting.share("reallocations", "0%");

  @Override
  public String name() {
    return "random";
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(OPERATIONS, LIVE, SIZES, REALLOCATIONS, Actions.MUST_GRANT);
  }

  @Override
  public void run(Session session, Settings settings) {
    Random random = settings.random();
    Sizes sizes = settings.get(SIZES);
    int live = settings.get(LIVE);
    double reallocations = settings.get(REALLOCATIONS);
    Op allocation = Actions.allocation(settings);
    Op reallocation = Actions.reallocation(settings);
    List<Block> blocks = new ArrayList<>();
    for (int left = settings.get(OPERATIONS); left > 0; left--) {
      if (!blocks.isEmpty() && random.nextDouble() < reallocations) {
        blocks.add(
            session.reallocate(reallocation, Actions.takeAny(blocks, random), sizes.draw(random)));
      } else if (Actions.shouldFree(random, blocks.size(), live)) {
        session.free(Actions.takeAny(blocks, random));
      } else {
        Block block = session.request(allocation, sizes.draw(random));
        if (block != null) {
          blocks.add(block);
        }
      }
    }
    Actions.freeInAnyOrder(session, blocks, random);
  }
}
