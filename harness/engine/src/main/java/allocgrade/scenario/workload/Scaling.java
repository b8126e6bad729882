package allocgrade.scenario.workload;

import allocgrade.plan.MachineSpec;
import allocgrade.run.Block;
import allocgrade.run.Measure;
import allocgrade.run.Session;
import allocgrade.scenario.Actions;
import allocgrade.scenario.Scenario;
import allocgrade.scenario.Setting;
import allocgrade.scenario.Settings;
import allocgrade.trace.Op;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Measures by what factor an operation's steps grow from n blocks to 10n. Among live blocks only an
 * implicit list slows down; among holes that are too small, so does a single explicit list.
 *
 * <p>The memory is full, and the holes that fit are spread out in both address and age, so that no
 * order of search comes upon them early.
 */
public final class Scaling implements Scenario {
  private static final int FACTOR = 10;
  private static final int SMALL_BYTES = 32;
  private static final int LARGE_BYTES = 1000;
  private static final int TARGETS = 4;
  private static final int ROUNDS = 8;
  private static final Setting<Integer> BLOCKS = Setting.whole("blocks", 100, 50, 10_000);
  private static final Measure WITH_BLOCKS = Measure.number("growth-with-blocks");
  private static final Measure WITH_HOLES = Measure.number("growth-with-holes");

  @Override
  public String name() {
    return "scaling";
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(BLOCKS);
  }

  @Override
  public List<Measure> measures() {
    return List.of(WITH_BLOCKS, WITH_HOLES);
  }

  @Override
  public Optional<String> objection(MachineSpec machine, Settings settings) {
    return Actions.needsBytes(machine, 8L * SMALL_BYTES * FACTOR * settings.get(BLOCKS));
  }

  @Override
  public void run(Session session, Settings settings) {
    int n = settings.get(BLOCKS);
    double fewBlocks = stepsAmongBlocks(session, n, settings.random());
    session.record(
        WITH_BLOCKS, stepsAmongBlocks(session, FACTOR * n, settings.random()) / fewBlocks);
    double fewHoles = stepsAmongHoles(session, n);
    session.record(WITH_HOLES, stepsAmongHoles(session, FACTOR * n) / fewHoles);
  }

  /**
   * Returns the steps of freeing a few blocks, one in each part of the heap, and replacing them.
   */
  private static long stepsAmongBlocks(Session session, int count, Random random) {
    session.restart();
    List<Block> blocks = Actions.request(session, Op.MUST_ALLOCATE, count, () -> SMALL_BYTES);
    fillUp(session);
    long before = session.counters().steps();
    for (int round = 0; round < ROUNDS; round++) {
      int offset = (int) (random.nextDouble() * count / TARGETS);
      int[] places = IntStream.range(0, TARGETS).map(i -> i * count / TARGETS + offset).toArray();
      Arrays.stream(places).forEach(place -> session.free(blocks.get(place)));
      Arrays.stream(places).forEach(place -> blocks.set(place, takeHole(session, SMALL_BYTES)));
    }
    return Math.max(1, session.counters().steps() - before);
  }

  /** Returns the steps of finding a few large holes among many small ones. */
  private static long stepsAmongHoles(Session session, int count) {
    session.restart();
    List<Block> holes = new ArrayList<>();
    int stride = count / 2 / TARGETS;
    for (int i = 0; i < stride * TARGETS; i++) {
      holes.add(session.require(i % stride == stride / 2 ? LARGE_BYTES : SMALL_BYTES));
      session.require(SMALL_BYTES);
    }
    fillUp(session);
    holes.forEach(session::free);
    long before = session.counters().steps();
    IntStream.range(0, TARGETS).forEach(i -> takeHole(session, LARGE_BYTES));
    return Math.max(1, session.counters().steps() - before);
  }

  /**
   * Asks for the space of a freed block. Size classes that round a request up may pass over a hole
   * of just its size, but not over one three times as large: giving up early is no way to be quick.
   */
  private static Block takeHole(Session session, int size) {
    Block block = session.allocate(size);
    return block != null ? block : session.require(size / 3);
  }

  private static void fillUp(Session session) {
    for (int size = Integer.highestOneBit(session.machine().moduleBytes());
        size >= SMALL_BYTES;
        size /= 2) {
      int fixed = size;
      Actions.fill(session, () -> fixed);
    }
  }
}
