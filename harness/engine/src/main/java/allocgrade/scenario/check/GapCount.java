package allocgrade.scenario.check;

import allocgrade.plan.MachineSpec;
import allocgrade.run.Block;
import allocgrade.run.Session;
import allocgrade.scenario.Actions;
import allocgrade.scenario.Scenario;
import allocgrade.scenario.Settings;
import allocgrade.scenario.Sizes;
import allocgrade.trace.Op;
import java.util.List;
import java.util.Optional;
import java.util.Random;

/**
 * Frees blocks out of a row, and holds {@code countFragments} against the gaps after each. It is
 * for labs that merge at once and have no {@code holes()}.
 */
public final class GapCount implements Scenario {
  private static final int BLOCKS = 8;
  private static final int ROUNDS = 6;
  private static final Sizes SIZES = new Sizes(100, 700, 1, false);

  @Override
  public Optional<String> objection(MachineSpec machine, Settings settings) {
    return Actions.needsBytes(machine, 8192);
  }

  @Override
  public void run(Session session, Settings settings) {
    Random random = settings.random();
    session.apply(Op.COUNT_GAPS, 0, 0);
    for (int round = 0; round < ROUNDS; round++) {
      List<Block> row = Actions.request(session, Op.ALLOCATE, BLOCKS, () -> SIZES.draw(random));
      while (!row.isEmpty()) {
        session.free(Actions.takeAny(row, random));
        session.apply(Op.COUNT_GAPS, 0, 0);
      }
    }
  }
}
