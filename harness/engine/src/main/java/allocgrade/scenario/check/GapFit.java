package allocgrade.scenario.check;

import allocgrade.run.Block;
import allocgrade.run.Session;
import allocgrade.scenario.Actions;
import allocgrade.scenario.Scenario;
import allocgrade.scenario.Setting;
import allocgrade.scenario.Settings;
import allocgrade.trace.Op;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** For labs without headers: in a crowded memory, whatever fits into a gap must be granted. */
public final class GapFit implements Scenario {
  private static final int OPERATIONS = 600;
  private static final int LIVE = 24;

  /**
   * With {@code skip}, an allocator that has headers is not tried: another criterion judges that.
   */
  private static final Setting<String> WITH_HEADERS =
      Setting.choice("with-headers", "fail", "skip");

  @Override
  public List<Setting<?>> settings() {
    return List.of(WITH_HEADERS);
  }

  @Override
  public void run(Session session, Settings settings) {
    session.free(session.require(1));
    session.restart();
    if (settings.get(WITH_HEADERS).equals("skip")
        && session.largestGrant()
            < (session.machine().moduleBytes() & -session.machine().alignment())) {
      return;
    }
    Random random = settings.random();
    int most = Math.max(1, session.machine().moduleBytes() / 8);
    List<Block> live = new ArrayList<>();
    for (int i = 0; i < OPERATIONS; i++) {
      if (Actions.shouldFree(random, live.size(), LIVE)) {
        session.free(Actions.takeAny(live, random));
      } else {
        int exact = session.largestRoom() & -session.machine().alignment();
        int size =
            exact > 0 && exact <= most && random.nextBoolean() ? exact : 1 + random.nextInt(most);
        live.addAll(Actions.request(session, Op.FITS, 1, () -> size));
      }
    }
  }
}
