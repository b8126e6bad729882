package allocgrade.scenario.workload;

import allocgrade.plan.MachineSpec;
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
import java.util.Optional;
import java.util.Random;

/**
 * Fills the memory with blocks as large as it allows, then mixes small ones at each of its ends.
 */
public final class WholeMemory implements Scenario {
  private static final Setting<Double> REALLOCATIONS = Setting.share("reallocations", "0%");
  private static final Sizes SMALL = new Sizes(1, 256, 1, true);

  @Override
  public List<Setting<?>> settings() {
    return List.of(REALLOCATIONS);
  }

  @Override
  public Optional<String> objection(MachineSpec machine, Settings settings) {
    return Actions.needsBytes(machine, 16 * 1024);
  }

  @Override
  public void run(Session session, Settings settings) {
    Random random = settings.random();
    int bytes = session.machine().moduleBytes();
    Sizes large = new Sizes(bytes / 128, bytes / 4, 1, true);
    double reallocations = settings.get(REALLOCATIONS);
    for (Block block :
        Actions.request(session, Op.MUST_ALLOCATE, 2, () -> Actions.near(bytes / 10, random))) {
      if (random.nextDouble() < reallocations) {
        session.reallocate(Op.REALLOCATE, block, block.size() + Actions.near(bytes / 32, random));
      }
    }
    Actions.fill(session, () -> large.draw(random));
    session.fillUp(bytes / 16, 64);
    for (boolean top : new boolean[] {true, false}) {
      List<Block> live = session.liveBlocks();
      for (int freed = 0; freed < bytes / 8 && !live.isEmpty(); ) {
        Block block = live.remove(top ? live.size() - 1 : 0);
        session.free(block);
        freed += block.size();
      }
      mixSmallBlocks(session, random);
      session.fillUp(bytes / 16, 64);
    }
    Actions.freeInAnyOrder(session, session.liveBlocks(), random);
  }

  private static void mixSmallBlocks(Session session, Random random) {
    List<Block> small = new ArrayList<>();
    for (int i = 0; i < 400; i++) {
      if (Actions.shouldFree(random, small.size(), 30)) {
        session.free(Actions.takeAny(small, random));
      } else {
        small.addAll(Actions.request(session, Op.ALLOCATE, 1, () -> SMALL.draw(random)));
      }
    }
  }
}
