package allocgrade.scenario.workload;

import allocgrade.plan.MachineSpec;
import allocgrade.run.Block;
import allocgrade.run.Measure;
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

/** Halves some blocks, with holes below them to move to, and counts those that stay in place. */
public final class Shrinking implements Scenario {
  private static final int BLOCKS = 12;
  private static final Setting<Sizes> SIZES = Setting.sizes("64-256");
  private static final Measure IN_PLACE = Measure.share("shrunk-in-place");

  @Override
  public List<Setting<?>> settings() {
    return List.of(SIZES);
  }

  @Override
  public List<Measure> measures() {
    return List.of(IN_PLACE);
  }

  @Override
  public Optional<String> objection(MachineSpec machine, Settings settings) {
    return Actions.needsBytes(machine, 8L * BLOCKS * Math.max(64, settings.get(SIZES).most()));
  }

  @Override
  public void run(Session session, Settings settings) {
    Random random = settings.random();
    Sizes sizes = settings.get(SIZES);
    List<Block> blocks =
        Actions.request(session, Op.MUST_ALLOCATE, 2 * BLOCKS, () -> sizes.draw(random));
    int stayed = 0;
    for (int i = 0; i < blocks.size(); i += 2) {
      session.free(blocks.get(i));
      Block block = blocks.get(i + 1);
      Block half = session.reallocate(Op.MUST_REALLOCATE, block, (block.size() + 1) / 2);
      stayed += half.address() == block.address() ? 1 : 0;
    }
    session.record(IN_PLACE, (double) stayed / BLOCKS);
  }
}
