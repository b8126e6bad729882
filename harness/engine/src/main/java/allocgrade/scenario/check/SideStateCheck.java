package allocgrade.scenario.check;

import allocgrade.finding.FindingKind;
import allocgrade.finding.Rule;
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

/** Caps the Java heap that an allocator holds, with many blocks live and with many holes. */
public final class SideStateCheck implements Scenario {
  public static final String NAME = "side-state";
  public static final Setting<Integer> LIMIT = Setting.whole("limit", 1024, 0, Integer.MAX_VALUE);
  private static final Setting<Integer> BLOCKS = Setting.whole("blocks", 200, 1, 100_000);
  private static final Setting<Sizes> SIZES = Setting.sizes("1-64");
  private static final Measure BYTES = Measure.number("side-state-bytes");
  private static final Rule INSIDE =
      new Rule(
          FindingKind.SIDE_STATE,
          "Bookkeeping must live inside the simulated memory, not in Java objects.",
          "A few int fields are fine. A collection or array that describes the blocks is not: a"
              + " real allocator has no other heap to keep it in.");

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
    long bytes = session.sideStateBytes();
    List<Block> live = session.liveBlocks();
    for (int i = 0; i < live.size(); i += 2) {
      session.free(live.get(i));
    }
    bytes = Math.max(bytes, session.sideStateBytes());
    session.record(BYTES, (double) bytes);
    int limit = settings.get(LIMIT);
    if (bytes > limit) {
      throw session.fail(
          "init",
          INSIDE.broken(
              "With "
                  + live.size()
                  + " blocks, the allocator's fields reach "
                  + bytes
                  + " bytes of Java heap.",
              "at most " + limit + " bytes",
              bytes + " bytes"));
    }
  }
}
