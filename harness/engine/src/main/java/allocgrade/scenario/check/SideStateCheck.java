package allocgrade.scenario.check;

import allocgrade.meter.SideState;
import allocgrade.meter.SideStatePeak;
import allocgrade.meter.Violation;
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
import java.util.Random;

/**
 * Caps what an allocator holds outside the simulated memory. Its own run makes many blocks and many
 * holes. Scoring holds the peak of each of the rubric's runs against the limit too.
 */
public final class SideStateCheck implements Scenario {
  public static final String NAME = "side-state";
  public static final Setting<Integer> LIMIT = Setting.whole("limit", 1024, 0, Integer.MAX_VALUE);

  private static final Setting<Integer> BLOCKS = Setting.whole("blocks", 200, 1, 100_000);
  private static final Setting<Sizes> SIZES = Setting.sizes("1-64");
  private static final Measure BYTES = Measure.number(SideState.MEASURE);

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(LIMIT, BLOCKS, SIZES);
  }

  @Override
  public List<Measure> measures() {
    return List.of(BYTES);
  }

  @Override
  public void run(Session session, Settings settings) {
    Random random = settings.random();
    Sizes sizes = settings.get(SIZES);
    Actions.request(session, Op.ALLOCATE, settings.get(BLOCKS), () -> sizes.draw(random));
    SideStatePeak readings = new SideStatePeak();
    readings.add(session.sideState());
    List<Block> live = session.liveBlocks();
    for (int i = 0; i < live.size(); i += 2) {
      session.free(live.get(i));
    }
    readings.add(session.sideState());
    if (readings.peak().bytes() > settings.get(LIMIT)) {
      throw new Violation(SideState.over(settings.get(LIMIT), readings.peak().describe()), null);
    }
  }
}
