package allocgrade.scenario.check;

import allocgrade.run.Block;
import allocgrade.run.Session;
import allocgrade.scenario.Actions;
import allocgrade.scenario.Scenario;
import allocgrade.scenario.Setting;
import allocgrade.scenario.Settings;
import allocgrade.scenario.Sizes;
import allocgrade.spi.Policy;
import allocgrade.trace.Op;
import java.util.List;
import java.util.Random;

/** Reads the hole map between random operations, then allocates hole by hole until none is left. */
public final class HoleMap implements Scenario {
  private static final Setting<Sizes> SIZES = Setting.sizes("1-600 log");

  /** The policies to switch between, for labs that have them. */
  private static final Setting<List<Policy>> POLICIES = Setting.policies("");

  private static final int MAX_HOLES_TAKEN = 100;

  @Override
  public String name() {
    return "holes";
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(SIZES, POLICIES);
  }

  @Override
  public List<Policy> policies(Settings settings) {
    return settings.get(POLICIES);
  }

  @Override
  public void run(Session session, Settings settings) {
    Random random = settings.random();
    // Memory that is lost is no fault of the map, so that is found first.
    Actions.reuseAmongLiveBlocks(session, random);
    session.restart();
    session.holes();
    Actions.churn(session, random, settings.get(SIZES), 120, 20, session::holes);
    for (Policy policy : settings.get(POLICIES)) {
      session.usePolicy(policy);
      session.holes();
      Actions.churn(session, random, settings.get(SIZES), 60, 20, session::holes);
    }
    for (int taken = 0; taken < MAX_HOLES_TAKEN; taken++) {
      // One byte more is refused, unless merges that were put off make room.
      Block oversized = taken % 4 == 0 ? session.request(Op.LARGEST_HOLE, 1) : null;
      if (oversized == null && session.request(Op.LARGEST_HOLE, 0) == null) {
        break;
      }
    }
    List<Block> live = session.liveBlocks();
    for (int i = 0; !live.isEmpty(); i++) {
      session.free(Actions.takeAny(live, random));
      if (i < 6) {
        Actions.requestAndFree(session, Op.LARGEST_HOLE, 0);
      }
    }
    session.request(Op.LARGEST_HOLE, 0);
  }
}
