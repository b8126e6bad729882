package allocgrade.scenario.bank;

import allocgrade.plan.MachineSpec;
import allocgrade.run.Session;
import allocgrade.scenario.Actions;
import allocgrade.scenario.Scenario;
import allocgrade.scenario.Settings;
import allocgrade.trace.Op;
import java.util.Optional;

/** Fills many banks with large blocks and frees them; most of those banks must go off again. */
public final class BanksOff implements Scenario {
  @Override
  public Optional<String> objection(MachineSpec machine, Settings settings) {
    return Actions.needsBanks(machine, 40, 128);
  }

  @Override
  public void run(Session session, Settings settings) {
    // Just under eight banks each, which suits allocators that round up to a power of two.
    int size =
        7 * session.machine().bankBytes()
            + settings.random().nextInt(session.machine().bankBytes() / 4);
    int modules = session.machine().modules();
    Actions.request(session, Op.MUST_ALLOCATE, 2 * modules, () -> size);
    Actions.request(session, Op.ALLOCATE, 2 * modules, () -> size);
    session.liveBlocks().forEach(session::free);
    session.apply(Op.BANKS_OFF, 0, 0);
  }
}
