package allocgrade.scenario.check;

import allocgrade.run.Session;
import allocgrade.scenario.Actions;
import allocgrade.scenario.Scenario;
import allocgrade.scenario.Setting;
import allocgrade.scenario.Settings;
import allocgrade.scenario.Sizes;
import allocgrade.trace.Op;
import java.util.List;
import java.util.Random;

/** Holds {@code countFragments} against the hole map as random operations cut the memory up. */
public final class FragmentCount implements Scenario {
  private static final Setting<Sizes> SIZES = Setting.sizes("1-600 log");

  @Override
  public List<Setting<?>> settings() {
    return List.of(SIZES);
  }

  @Override
  public void run(Session session, Settings settings) {
    Random random = settings.random();
    session.apply(Op.COUNT_FRAGMENTS, 0, 0);
    for (int round = 0; round < 3; round++) {
      Actions.churn(session, random, settings.get(SIZES), 30, 20, () -> {});
      session.apply(Op.COUNT_FRAGMENTS, 0, 0);
    }
    Actions.freeInAnyOrder(session, session.liveBlocks(), random);
    session.apply(Op.COUNT_FRAGMENTS, 0, 0);
    session.request(Op.LARGEST_HOLE, 0); // A count means nothing if the map is untrue.
  }
}
