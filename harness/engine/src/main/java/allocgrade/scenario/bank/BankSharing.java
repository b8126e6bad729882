package allocgrade.scenario.bank;

import allocgrade.plan.MachineSpec;
import allocgrade.run.Session;
import allocgrade.scenario.Actions;
import allocgrade.scenario.Scenario;
import allocgrade.scenario.Settings;
import allocgrade.trace.Op;
import java.util.Optional;

/** Keeps some small blocks live; they must not have a bank each. */
public final class BankSharing implements Scenario {
  @Override
  public Optional<String> objection(MachineSpec machine, Settings settings) {
    return Actions.needsBanks(machine, 16, 16 * machine.alignment());
  }

  @Override
  public void run(Session session, Settings settings) {
    int size = Actions.near(Math.min(28, session.machine().bankBytes() / 16), settings.random());
    Actions.request(session, Op.MUST_ALLOCATE, 8 * session.machine().modules(), () -> size);
    session.apply(Op.BANKS_SHARED, 0, 0);
  }
}
