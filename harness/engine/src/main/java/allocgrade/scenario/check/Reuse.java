package allocgrade.scenario.check;

import allocgrade.plan.MachineSpec;
import allocgrade.run.Block;
import allocgrade.run.Session;
import allocgrade.scenario.Actions;
import allocgrade.scenario.Scenario;
import allocgrade.scenario.Setting;
import allocgrade.scenario.Settings;
import allocgrade.scenario.Sizes;
import allocgrade.trace.Op;
import java.util.List;
import java.util.Optional;
import java.util.Random;

/** Fills the memory with equal blocks; whatever is freed must then be granted again. */
public final class Reuse implements Scenario {
  private static final Setting<Sizes> SIZE =
      new Setting<>("size", "150-250", Sizes::parseOneOrMany);

  /** With {@code loose}, a hole need only serve a third of the block that left it. */
  private static final Setting<String> FIT = Setting.choice("fit", "exact", "loose");

  @Override
  public List<Setting<?>> settings() {
    return List.of(SIZE, FIT);
  }

  @Override
  public Optional<String> objection(MachineSpec machine, Settings settings) {
    return Actions.fillable(machine, settings.get(SIZE).least());
  }

  @Override
  public void run(Session session, Settings settings) {
    Random random = settings.random();
    int size = settings.get(SIZE).draw(random);
    Op again = settings.get(FIT).equals("exact") ? Op.AGAIN : Op.REUSED;
    if (session.machine().moduleBytes() >= Math.max(8192, 16L * size)) {
      Actions.request(session, Op.MUST_ALLOCATE, 3, () -> size);
    }
    Actions.fill(session, () -> size);
    // Blocks that stay apart must each be granted again; neighbours, only one of a row.
    for (int first = 0; first < 2; first++) {
      List<Block> live = session.liveBlocks();
      int count = 0;
      for (int i = first; i < live.size(); i += 2, count++) {
        session.free(live.get(i));
      }
      Actions.request(session, again, count, () -> size);
    }
    for (int percent : new int[] {50, 100, 100}) {
      List<Block> live = session.liveBlocks();
      int count = (int) ((live.size() * (long) percent + 99) / 100);
      for (int i = 0; i < count; i++) {
        session.free(Actions.takeAny(live, random));
      }
      Actions.request(session, again, count, () -> size);
    }
  }
}
