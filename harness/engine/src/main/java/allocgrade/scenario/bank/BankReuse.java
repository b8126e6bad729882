package allocgrade.scenario.bank;

import allocgrade.plan.MachineSpec;
import allocgrade.run.Block;
import allocgrade.run.Session;
import allocgrade.scenario.Actions;
import allocgrade.scenario.Scenario;
import allocgrade.scenario.Settings;
import allocgrade.trace.Op;
import java.util.Optional;

/** Allocates, touches and frees one small block over and over; banks must not be activated anew. */
public final class BankReuse implements Scenario {
  @Override
  public Optional<String> objection(MachineSpec machine, Settings settings) {
    return Actions.needsBanks(machine, 16, 16 * machine.alignment());
  }

  @Override
  public void run(Session session, Settings settings) {
    int size = Actions.near(Math.min(48, session.machine().bankBytes() / 16), settings.random());
    for (int round = 0; round < 10 * session.machine().modules(); round++) {
      Block block = session.require(size);
      session.touch(block);
      session.free(block);
    }
    session.apply(Op.BANKS_REUSED, 0, 0);
  }
}
