package allocgrade.scenario;

import allocgrade.run.Block;
import allocgrade.run.Session;
import allocgrade.trace.Op;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Allocations, frees and reallocations in random order, around a steady number of live blocks. */
final class RandomMix implements Scenario {
  private static final Setting<Integer> OPERATIONS =
      Setting.whole("operations", 1000, 1, Moves.MOST_OPERATIONS);
  private static final Setting<Integer> LIVE = Setting.whole("live", 50, 1, Moves.MOST_OPERATIONS);
  private static final Setting<Sizes> SIZES = Setting.sizes("1-512");
  private static final Setting<Double> REALLOCATIONS = Setting.share("reallocations", "0%");

  @Override
  public String name() {
    return "random";
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(OPERATIONS, LIVE, SIZES, REALLOCATIONS, Moves.MUST_GRANT);
  }

  @Override
  public void run(Session session, Settings settings) {
    Random random = settings.random();
    Sizes sizes = settings.get(SIZES);
    int live = settings.get(LIVE);
    double reallocations = settings.get(REALLOCATIONS);
    Op allocation = Moves.allocation(settings);
    Op reallocation = Moves.reallocation(settings);
    List<Block> blocks = new ArrayList<>();
    for (int left = settings.get(OPERATIONS); left > 0; left--) {
      if (!blocks.isEmpty() && random.nextDouble() < reallocations) {
        blocks.add(
            session.reallocate(reallocation, Moves.takeAny(blocks, random), sizes.draw(random)));
      } else if (Moves.shouldFree(random, blocks.size(), live)) {
        session.free(Moves.takeAny(blocks, random));
      } else {
        Block block = session.request(allocation, sizes.draw(random));
        if (block != null) {
          blocks.add(block);
        }
      }
    }
    Moves.freeInAnyOrder(session, blocks, random);
  }
}
