package allocgrade.scenario.check;

import allocgrade.finding.FindingKind;
import allocgrade.finding.Rule;
import allocgrade.io.Decimals;
import allocgrade.plan.MachineSpec;
import allocgrade.run.Block;
import allocgrade.run.Session;
import allocgrade.scenario.Actions;
import allocgrade.scenario.Scenario;
import allocgrade.scenario.Setting;
import allocgrade.scenario.Settings;
import allocgrade.spi.Hole;
import allocgrade.trace.Op;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Five ways to use the memory and empty it again. After each, the holes must be as before. */
public final class RoundTrips implements Scenario {
  private static final int BLOCK_WORDS = 128;
  private static final int NEIGHBOURS = 8;
  private static final int MAX_HALVINGS = 200;
  private static final Setting<Integer> WORD = Setting.whole("word", 4, 1, 1024);

  /** With {@code lazy}, the holes are judged only once a request has needed them merged. */
  private static final Setting<String> MERGING = Setting.choice("merging", "lazy", "immediate");

  private static final Rule AS_BEFORE =
      new Rule(
          FindingKind.NO_COALESCING,
          "Once every block has been freed, the holes must be as they were at the start.",
          "Merge in free itself, with the neighbours on both sides, and give a merged hole the"
              + " bytes of the headers that are gone.");

  private static final Rule AT_ONCE =
      new Rule(
          FindingKind.NO_COALESCING,
          "Free neighbours must be merged as soon as a block is freed.",
          AS_BEFORE.hint());

  @Override
  public List<Setting<?>> settings() {
    return List.of(WORD, MERGING);
  }

  @Override
  public Optional<String> objection(MachineSpec machine, Settings settings) {
    return Actions.needsBytes(machine, 16L * BLOCK_WORDS * settings.get(WORD))
        .or(() -> Actions.fillable(machine, settings.get(WORD)));
  }

  @Override
  public void run(Session session, Settings settings) {
    int word = settings.get(WORD);
    int largest = Actions.proveRoom(session);
    List<Hole> before = session.holes();
    List<Runnable> trips =
        List.of(
            () -> Actions.fill(session, () -> word),
            () -> reuseAMiddleBlock(session, word),
            () -> takeTheLargestHole(session),
            () -> freeTheMiddleLast(session, word),
            () -> halveTheLargestHole(session, word));
    for (Runnable trip : trips) {
      trip.run();
      session.liveBlocks().forEach(session::free);
      List<Hole> atOnce = session.holes();
      // This comes first, since a refusal has a reproducer and a changed map has none.
      Actions.requestAndFree(session, Op.MERGED, largest);
      compare(session, before, settings.get(MERGING).equals("lazy") ? session.holes() : atOnce);
    }
    if (settings.get(MERGING).equals("immediate")) {
      mergeWhileBlocksAreLive(session, Actions.near(BLOCK_WORDS / 2, settings.random()) * word);
    }
  }

  /** Starting afresh once nothing is live passes the trips, but not this. */
  private static void mergeWhileBlocksAreLive(Session session, int size) {
    Actions.request(session, Op.MUST_ALLOCATE, NEIGHBOURS + 1, () -> size);
    List<Block> row = session.liveBlocks().subList(0, NEIGHBOURS);
    row.forEach(session::free);
    long apart =
        session.holes().stream()
            .filter(
                hole ->
                    hole.address() < row.get(NEIGHBOURS - 1).end()
                        && row.get(0).address() < hole.address() + hole.size())
            .count();
    if (apart >= NEIGHBOURS) {
      throw session.fail(
          "free",
          AT_ONCE.broken(
              NEIGHBOURS
                  + " neighbouring blocks were freed, but holes() lists "
                  + apart
                  + " holes there.",
              "one hole",
              apart + " holes"));
    }
  }

  private static void reuseAMiddleBlock(Session session, int word) {
    session.require(BLOCK_WORDS * word);
    Actions.fill(session, () -> BLOCK_WORDS * word);
    List<Block> live = session.liveBlocks();
    session.free(live.get(live.size() / 2));
    Actions.requestAndFree(session, Op.REUSED, BLOCK_WORDS * word);
    session.allocate((BLOCK_WORDS - 1) * word);
  }

  private static void takeTheLargestHole(Session session) {
    Actions.requestAndFree(session, Op.LARGEST_HOLE, 1);
    session.request(Op.LARGEST_HOLE, 0);
  }

  private static void freeTheMiddleLast(Session session, int word) {
    Actions.request(session, Op.MUST_ALLOCATE, 3, () -> BLOCK_WORDS * word);
    List<Block> live = session.liveBlocks();
    IntStream.of(0, 2, 1).mapToObj(live::get).forEach(session::free);
  }

  private static void halveTheLargestHole(Session session, int word) {
    for (int i = 0; i < MAX_HALVINGS; i++) {
      int words = session.holes().stream().mapToInt(Hole::size).max().orElse(0) / word;
      if (words == 0 || session.allocate((words + 1) / 2 * word) == null) {
        return;
      }
    }
  }

  private static void compare(Session session, List<Hole> before, List<Hole> after) {
    if (!after.equals(before)) {
      throw session.fail(
          "free",
          AS_BEFORE.broken(
              "Every block has been freed, but holes() now lists "
                  + describe(after)
                  + ". At the start it listed "
                  + describe(before)
                  + ".",
              describe(before),
              describe(after)));
    }
  }

  private static String describe(List<Hole> holes) {
    if (holes.isEmpty()) {
      return "no holes";
    }
    return Decimals.count(holes.size(), "hole")
        + " with "
        + Decimals.count(holes.stream().mapToLong(Hole::size).sum(), "byte")
        + " from address "
        + holes.get(0).address();
  }
}
