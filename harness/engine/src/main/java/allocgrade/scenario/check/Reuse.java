package allocgrade.scenario.check;

import allocgrade.plan.MachineSpec;
import allocgrade.run.Block;
import allocgrade.run.Session;
import allocgrade.scenario.Actions;
import allocgrade.scenario.Scenario;
import allocgrade.scenario.Setting;
import allocgrade.scenario.Settings;
import allocgrade.trace.Op;
import java.util.List;
import java.util.Optional;
import java.util.Random;

/** Fills the memory with equal blocks; whatever is freed must then be granted again. */
public final class Reuse implements Scenario {
  private static final Setting<Integer> SIZE = Setting.whole("size", 200, 1, Integer.MAX_VALUE);

  @Override
  public List<Setting<?>> settings() {
    return List.of(SIZE);
  }

  @Override
  public Optional<String> objection(MachineSpec machine, Settings settings) {
    return Actions.fillable(machine, settings.get(SIZE));
  }

  @Override
  public void run(Session session, Settings settings) {
    Random random = settings.random();
    int size = settings.get(SIZE);
    Actions.fill(session, () -> size);
    // Blocks that stay apart must each be granted again; neighbours, only one of a row.
    for (int first = 0; first < 2; first++) {
      List<Block> live = session.liveBlocks();
      int count = 0;
      for (int i = first; i < live.size(); i += 2, count++) {
        session.free(live.get(i));
      }
      Actions.request(session, Op.AGAIN, count, () -> size);
    }
    for (int percent : new int[] {50, 100, 100}) {
      List<Block> live = session.liveBlocks();
      int count = (int) ((live.size() * (long) percent + 99) / 100);
      for (int i = 0; i < count; i++) {
        session.free(Actions.takeAny(live, random));
      }
      Actions.request(session, Op.AGAIN, count, () -> size);
    }
  }
}
