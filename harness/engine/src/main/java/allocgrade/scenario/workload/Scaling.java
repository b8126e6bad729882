package allocgrade.scenario.workload;

import allocgrade.finding.FindingKind;
import allocgrade.finding.Rule;
import allocgrade.plan.MachineSpec;
import allocgrade.run.Block;
import allocgrade.run.Measure;
import allocgrade.run.Session;
import allocgrade.scenario.Actions;
import allocgrade.scenario.Scenario;
import allocgrade.scenario.Setting;
import allocgrade.scenario.Settings;
import allocgrade.scenario.Sizes;
import allocgrade.trace.Op;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Measures the steps of a request among 10n blocks, in units of n steps. A search that visits the
 * blocks comes to 5 or more, and one that does not to about 1 or less. Among live blocks only an
 * implicit list is slow; among holes that are too small, so is a single explicit list.
 *
 * <p>The unit is fixed. If it were the allocator's own steps among n blocks, wasting steps there
 * would improve the measure.
 *
 * <p>The memory is full, and the holes that fit are spread out in both address and age, so that no
 * order of search comes upon them early.
 */
public final class Scaling implements Scenario {
  private static final int FACTOR = 10;
  private static final int BYTES_PER_BLOCK = 256;
  private static final Sizes SMALL = Sizes.parse("25-32");
  private static final Sizes LARGE = Sizes.parse("900-1000");
  private static final int TARGETS = 4;
  private static final int ROUNDS = 8;
  private static final Setting<Integer> BLOCKS = Setting.whole("blocks", 100, 50, 10_000);
  private static final Measure WITH_BLOCKS = Measure.number("growth-with-blocks");
  private static final Measure WITH_HOLES = Measure.number("growth-with-holes");

  private static final Rule FIND_HOLES =
      new Rule(
          FindingKind.LOST_MEMORY,
          "On a full memory, a request must find a freed block that is three times its size.",
          "Does the search stop at the first hole that is too small, or after a number of tries?");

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
    return Actions.needsBytes(machine, (long) BYTES_PER_BLOCK * FACTOR * settings.get(BLOCKS));
  }

  @Override
  public void run(Session session, Settings settings) {
    int n = settings.get(BLOCKS);
    Random random = settings.random();
    session.record(WITH_BLOCKS, stepsAmongBlocks(session, FACTOR * n, random) / n);
    session.restart();
    session.record(WITH_HOLES, stepsAmongHoles(session, FACTOR * n, random) / n);
  }

  /** Returns the mean steps of freeing a block and replacing it, in each part of the heap. */
  private static double stepsAmongBlocks(Session session, int count, Random random) {
    int size = SMALL.draw(random);
    List<Block> blocks = Actions.request(session, Op.MUST_ALLOCATE, count, () -> size);
    session.fillUp(session.machine().moduleBytes(), size);
    long before = session.counters().steps();
    for (int round = 0; round < ROUNDS; round++) {
      int offset = random.nextInt(count / TARGETS);
      int[] places = IntStream.range(0, TARGETS).map(i -> i * count / TARGETS + offset).toArray();
      Arrays.stream(places).forEach(place -> session.free(blocks.get(place)));
      Arrays.stream(places).forEach(place -> blocks.set(place, takeHole(session, size)));
    }
    return (double) (session.counters().steps() - before) / (ROUNDS * TARGETS);
  }

  /** Returns the mean steps of finding a large hole among many small ones. */
  private static double stepsAmongHoles(Session session, int count, Random random) {
    int small = SMALL.draw(random);
    int large = LARGE.draw(random);
    List<Block> holes = new ArrayList<>();
    int stride = count / 2 / TARGETS;
    for (int i = 0; i < stride * TARGETS; i++) {
      holes.add(session.require(i % stride == stride / 2 ? large : small));
      session.require(small);
    }
    session.fillUp(session.machine().moduleBytes(), small);
    holes.forEach(session::free);
    long before = session.counters().steps();
    IntStream.range(0, TARGETS).forEach(i -> takeHole(session, large));
    return (double) (session.counters().steps() - before) / TARGETS;
  }

  /**
   * Asks for the space of a freed block. Size classes that round a request up may pass over a hole
   * of just its size, but not over one three times as large: giving up early is no way to be quick.
   */
  private static Block takeHole(Session session, int size) {
    Block block = session.request(Op.REUSED, size);
    if (block == null) {
      block = session.allocate(size / 3);
    }
    if (block == null) {
      throw session.fail(
          "allocate",
          FIND_HOLES.broken(
              "allocate refused %s and then %s bytes, though a block of %s bytes was freed and has not been handed out again."
                  .formatted(size, size / 3, size),
              "a block of " + size / 3 + " bytes",
              "NO_MEMORY"));
    }
    return block;
  }
}
