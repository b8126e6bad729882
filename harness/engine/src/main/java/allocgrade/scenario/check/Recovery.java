package allocgrade.scenario.check;

import allocgrade.run.Block;
import allocgrade.run.Session;
import allocgrade.scenario.Actions;
import allocgrade.scenario.Scenario;
import allocgrade.scenario.Setting;
import allocgrade.scenario.Settings;
import allocgrade.scenario.Sizes;
import allocgrade.trace.Op;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/**
 * Uses the memory in several ways. Freed space must serve again while blocks are live, and once all
 * are freed, the largest request of the start must fit.
 */
public final class Recovery implements Scenario {
  /** Every order of freeing the First block of a full memory, the Last, and those Between. */
  private static final List<String> ORDERS = List.of("FLB", "LFB", "FBL", "LBF", "BFL", "BLF");

  private static final Setting<Sizes> SIZES = Setting.sizes("1-1000 log");
  private static final Setting<Double> REALLOCATIONS = Setting.share("reallocations", "0%");

  /** The length of a last mix, for damage and leaks that show only late. */
  private static final Setting<Integer> OPERATIONS =
      Setting.whole("operations", 20_000, 0, Actions.MAX_OPERATIONS);

  /** Few enough that an implicit list gets through the last mix quickly. */
  private static final int LIVE_IN_LAST_MIX = 12;

  private static final int MAX_REMAINDER_BYTES = 48;

  @Override
  public List<Setting<?>> settings() {
    return List.of(SIZES, REALLOCATIONS, OPERATIONS);
  }

  @Override
  public void run(Session session, Settings settings) {
    Random random = settings.random();
    Sizes sizes = settings.get(SIZES);
    int largest = Actions.proveRoom(session);
    int small = Actions.near(72, random);
    // Equal blocks leave no slivers, so what fails here is the merging.
    Actions.freeInAnyOrder(session, Actions.request(session, Op.ALLOCATE, 24, () -> small), random);
    Actions.requestAndFree(session, Op.MERGED, largest);

    double reallocations = settings.get(REALLOCATIONS);
    for (int round = 0; round < (reallocations > 0 ? 40 : 4); round++) {
      Actions.churn(session, random, sizes, 100, 30, () -> {});
      for (Block block : session.liveBlocks()) {
        if (random.nextDouble() < reallocations) {
          // A size that stays the same, or nearly so, takes a path of its own.
          int size =
              random.nextInt(4) == 0
                  ? Math.max(1, block.size() + random.nextInt(3) - 1)
                  : sizes.draw(random);
          session.reallocate(Op.REALLOCATE, block, size);
        }
      }
    }
    Actions.freeInAnyOrder(session, session.liveBlocks(), random);
    Actions.requestAndFree(session, Op.AGAIN, largest);
    Actions.reuseAmongLiveBlocks(session, random);
    Actions.requestAndFree(session, Op.AGAIN, largest);
    for (String order : ORDERS) {
      fillAndEmpty(session, order, random);
      Actions.requestAndFree(session, Op.AGAIN, largest);
    }
    putLeastBlocksAtTheEnds(session, largest);
    mergeAroundALiveBlock(session, largest, random);

    session.liveBlocks().forEach(session::free);
    Actions.churn(session, random, sizes, settings.get(OPERATIONS), LIVE_IN_LAST_MIX, () -> {});
    if (reallocations > 0) {
      for (Block block : Actions.request(session, Op.ALLOCATE, 1, () -> small)) {
        EdgeSizes.impossible(session.machine())
            .forEach(size -> session.reallocate(Op.REALLOCATE, block, size));
      }
    }
    Actions.freeInAnyOrder(session, session.liveBlocks(), random);
    Actions.requestAndFree(session, Op.AGAIN, largest);
  }

  private static void fillAndEmpty(Session session, String order, Random random) {
    session.fillUp(Actions.near(session.machine().moduleBytes() / 3 + 1, random), 1);
    List<Block> live = session.liveBlocks();
    int first = Math.min(1, live.size());
    int last = Math.max(first, live.size() - 1);
    for (int i = 0; i < order.length(); i++) {
      List<Block> blocks =
          switch (order.charAt(i)) {
            case 'F' -> live.subList(0, first);
            case 'L' -> live.subList(last, live.size());
            default -> live.subList(first, last);
          };
      Actions.freeInAnyOrder(session, blocks, random);
    }
  }

  /**
   * Leaves every small remainder beside one large block, and gives it to blocks of one byte. So the
   * first and the last block are each as small as a block can be, whatever its header.
   */
  private static void putLeastBlocksAtTheEnds(Session session, int largest) {
    int step = session.machine().alignment();
    for (int rest = step; rest <= MAX_REMAINDER_BYTES && rest < largest; rest += step) {
      for (List<Integer> sizes :
          List.of(List.of(largest - rest, 1, 1), List.of(1, largest - rest, 1))) {
        for (boolean rising : new boolean[] {true, false}) {
          sizes.forEach(session::allocate);
          List<Block> live = new ArrayList<>(session.liveBlocks());
          if (!rising) {
            Collections.reverse(live);
          }
          live.forEach(session::free);
        }
      }
      Actions.requestAndFree(session, Op.AGAIN, largest);
    }
  }

  private static void mergeAroundALiveBlock(Session session, int largest, Random random) {
    session.fillUp(Math.max(1, Actions.near(largest / 20, random)), Math.max(1, largest / 40));
    List<Block> live = session.liveBlocks();
    if (!live.isEmpty()) {
      Actions.takeAny(live, random);
      Actions.freeInAnyOrder(session, live, random);
      session.request(Op.MERGED, Math.max(1, largest / 8));
    }
  }
}
