package allocgrade.scenario.workload;

import allocgrade.plan.MachineSpec;
import allocgrade.run.Block;
import allocgrade.run.Session;
import allocgrade.scenario.Actions;
import allocgrade.scenario.Scenario;
import allocgrade.scenario.Setting;
import allocgrade.scenario.Settings;
import allocgrade.scenario.Sizes;
import java.util.List;
import java.util.Optional;
import java.util.Random;

/** Fills the memory to its last byte with ever smaller blocks, frees some, and fills it again. */
public final class Exhaustion implements Scenario {
  private static final Setting<Sizes> SIZES = Setting.sizes("1-400");
  private static final Setting<Integer> ROUNDS = Setting.whole("rounds", 2, 1, 100);

  @Override
  public List<Setting<?>> settings() {
    return List.of(SIZES, ROUNDS);
  }

  @Override
  public Optional<String> objection(MachineSpec machine, Settings settings) {
    return Actions.fillable(machine, settings.get(SIZES).mean());
  }

  @Override
  public void run(Session session, Settings settings) {
    Random random = settings.random();
    Sizes sizes = settings.get(SIZES);
    for (int left = settings.get(ROUNDS); left > 0; left--) {
      Actions.fill(session, () -> sizes.draw(random));
      for (int size = sizes.most(); size > 0; size = (int) (size * 3L / 4)) {
        int fixed = size;
        Actions.fill(session, () -> fixed);
      }
      List<Block> live = session.liveBlocks();
      for (int keep = left == 1 ? 0 : live.size() / 2; live.size() > keep; ) {
        session.free(Actions.takeAny(live, random));
      }
    }
  }
}
