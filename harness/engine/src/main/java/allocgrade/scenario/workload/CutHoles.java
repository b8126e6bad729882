package allocgrade.scenario.workload;

import allocgrade.run.Block;
import allocgrade.run.Measure;
import allocgrade.run.Session;
import allocgrade.scenario.Scenario;
import allocgrade.scenario.Setting;
import allocgrade.scenario.Settings;
import allocgrade.scenario.Sizes;
import allocgrade.spi.Hole;
import allocgrade.trace.Op;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;

/**
 * Cuts the memory into holes that one-byte blocks keep apart, makes some requests, and counts the
 * fragments that they leave. Both kinds of size are taken in turn, so nothing is random.
 */
public final class CutHoles implements Scenario {
  private static final Setting<Sizes> HOLE_SIZES =
      new Setting<>("hole-sizes", "50-145 step 5", Sizes::parse);
  private static final Setting<Integer> HOLES = Setting.whole("holes", 20, 1, 100_000);
  private static final Setting<Sizes> SIZES = Setting.sizes("40-130 step 30");
  private static final Setting<Integer> REQUESTS = Setting.whole("requests", 30, 1, 100_000);
  private static final Setting<Integer> THRESHOLD =
      Setting.whole("threshold", 50, 1, Integer.MAX_VALUE);

  /** Without a map, the holes are those that {@code countFragments} counts. */
  private static final Setting<Boolean> HOLE_MAP = Setting.flag("hole-map", "true");

  private static final Measure CUT = Measure.number("holes-cut");
  private static final Measure GRANTED = Measure.number("requests-granted");
  private static final Measure LEFT = Measure.number("holes-left");
  private static final Measure FRAGMENTS = Measure.number("fragments");
  private static final Measure GAP_FRAGMENTS = Measure.number("gap-fragments");

  @Override
  public List<Setting<?>> settings() {
    return List.of(HOLE_SIZES, HOLES, SIZES, REQUESTS, THRESHOLD, HOLE_MAP);
  }

  @Override
  public List<Measure> measures() {
    return List.of(CUT, GRANTED, LEFT, FRAGMENTS, GAP_FRAGMENTS);
  }

  @Override
  public void run(Session session, Settings settings) {
    session.record(CUT, cut(session, settings));
    IntSupplier sizes = inTurn(settings.get(SIZES));
    int granted = 0;
    for (int left = settings.get(REQUESTS); left > 0; left--) {
      if (settings.get(HOLE_MAP)) {
        session.holes(); // Each answer is then held against the map.
      }
      granted += session.allocate(sizes.getAsInt()) == null ? 0 : 1;
    }
    session.record(GRANTED, granted);
    int threshold = settings.get(THRESHOLD);
    if (settings.get(HOLE_MAP)) {
      session.apply(Op.COUNT_FRAGMENTS, 0, 0);
      List<Integer> holes = session.holes().stream().map(Hole::size).toList();
      session.record(LEFT, holes.size());
      session.record(FRAGMENTS, countBelow(threshold, holes));
    } else {
      session.record(LEFT, session.countFragments(session.machine().memoryBytes()));
      session.record(FRAGMENTS, session.countFragments(threshold));
    }
    session.record(GAP_FRAGMENTS, countBelow(threshold, session.gaps()));
  }

  /** Cuts holes while they fit, and returns how many. What is left over stays free too. */
  private static int cut(Session session, Settings settings) {
    IntSupplier sizes = inTurn(settings.get(HOLE_SIZES));
    List<Block> holes = new ArrayList<>();
    for (int left = settings.get(HOLES); left > 0; left--) {
      Block hole = session.allocate(sizes.getAsInt());
      if (hole == null) {
        break;
      }
      holes.add(hole);
      session.allocate(1);
    }
    holes.forEach(session::free);
    return holes.size();
  }

  private static IntSupplier inTurn(Sizes sizes) {
    return IntStream.iterate(
                sizes.least(),
                size -> size <= sizes.most() - sizes.step() ? size + sizes.step() : sizes.least())
            .iterator()
        ::nextInt;
  }

  private static double countBelow(int threshold, List<Integer> sizes) {
    return (double) sizes.stream().filter(size -> size < threshold).count();
  }
}
