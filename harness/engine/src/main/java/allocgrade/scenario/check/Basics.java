package allocgrade.scenario.check;

import allocgrade.plan.MachineSpec;
import allocgrade.run.Block;
import allocgrade.run.Session;
import allocgrade.scenario.Actions;
import allocgrade.scenario.Scenario;
import allocgrade.scenario.Settings;
import java.util.List;
import java.util.Optional;
import java.util.Random;

/** A handful of small blocks, which any allocator must grant. */
public final class Basics implements Scenario {
  @Override
  public Optional<String> objection(MachineSpec machine, Settings settings) {
    return Actions.needsBytes(machine, 16 * 1024);
  }

  @Override
  public void run(Session session, Settings settings) {
    Random random = settings.random();
    int small = 13 + random.nextInt(6);
    int large = Actions.near(72, random);
    Block first = session.require(small);
    Block second = session.require(small);
    Block third = session.require(large);
    session.free(second);
    Block fourth = session.require(small);
    List.of(first, fourth, third).forEach(session::free);
    session.free(session.require(large));
  }
}
