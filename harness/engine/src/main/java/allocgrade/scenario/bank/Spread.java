package allocgrade.scenario.bank;

import allocgrade.plan.MachineSpec;
import allocgrade.run.Block;
import allocgrade.run.Measure;
import allocgrade.run.Session;
import allocgrade.scenario.Actions;
import allocgrade.scenario.Scenario;
import allocgrade.scenario.Setting;
import allocgrade.scenario.Settings;
import allocgrade.scenario.Sizes;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;

/** Fills the memory until the first refusal, and measures how much its emptiest module holds. */
public final class Spread implements Scenario {
  private static final Setting<Sizes> SIZES = Setting.sizes("48-96");
  private static final Measure EMPTIEST = Measure.share("emptiest-module");

  @Override
  public List<Setting<?>> settings() {
    return List.of(SIZES);
  }

  @Override
  public List<Measure> measures() {
    return List.of(EMPTIEST);
  }

  @Override
  public Optional<String> objection(MachineSpec machine, Settings settings) {
    return machine.modules() > 1
        ? Actions.fillable(machine, settings.get(SIZES).mean())
        : Optional.of("it needs a machine with several modules");
  }

  @Override
  public void run(Session session, Settings settings) {
    Random random = settings.random();
    Sizes sizes = settings.get(SIZES);
    int moduleBytes = session.machine().moduleBytes();
    long[] payloadBytes = new long[session.machine().modules()];
    for (Block block : Actions.fill(session, () -> sizes.draw(random))) {
      payloadBytes[block.address() / moduleBytes] += block.size();
    }
    session.record(
        EMPTIEST, (double) Arrays.stream(payloadBytes).min().orElseThrow() / moduleBytes);
  }
}
