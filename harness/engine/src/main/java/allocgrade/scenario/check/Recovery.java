package allocgrade.scenario.check;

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

/** After much use, with every block freed, the largest request of the start must fit again. */
public final class Recovery implements Scenario {
  private static final Setting<Sizes> SIZES = Setting.sizes("1-1000 log");
  private static final Setting<Double> REALLOCATIONS = Setting.share("reallocations", "0%");

  @Override
  public List<Setting<?>> settings() {
    return List.of(SIZES, REALLOCATIONS);
  }

  @Override
  public void run(Session session, Settings settings) {
    Random random = settings.random();
    Sizes sizes = settings.get(SIZES);
    int largest = Actions.proveLargest(session);

    // Equal blocks leave no slivers, so what fails here is the merging.
    Actions.freeInAnyOrder(session, Actions.request(session, Op.ALLOCATE, 24, () -> 64), random);
    Actions.requestAndFree(session, Op.MERGED, largest);

    double reallocations = settings.get(REALLOCATIONS);
    for (int round = 0; round < 4; round++) {
      Actions.churn(session, random, sizes, 100, 30, () -> {});
      for (Block block : session.liveBlocks()) {
        if (random.nextDouble() < reallocations) {
          session.reallocate(Op.REALLOCATE, block, sizes.draw(random));
        }
      }
    }
    Actions.freeInAnyOrder(session, session.liveBlocks(), random);
    session.request(Op.AGAIN, largest);
  }
}
