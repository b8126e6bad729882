package allocgrade.scenario.check;

import allocgrade.plan.MachineSpec;
import allocgrade.run.Block;
import allocgrade.run.Session;
import allocgrade.scenario.Actions;
import allocgrade.scenario.Scenario;
import allocgrade.scenario.Settings;
import java.util.List;
import java.util.Optional;

/** A handful of small blocks, which any allocator must grant. */
public final class Basics implements Scenario {
  @Override
  public Optional<String> objection(MachineSpec machine, Settings settings) {
    return Actions.needsBytes(machine, 16 * 1024);
  }

  @Override
  public void run(Session session, Settings settings) {
    Block first = session.require(16);
    Block second = session.require(16);
    Block third = session.require(64);
    session.free(second);
    Block fourth = session.require(16);
    List.of(first, fourth, third).forEach(session::free);
    session.free(session.require(64));
  }
}
