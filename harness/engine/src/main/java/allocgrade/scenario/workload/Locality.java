package allocgrade.scenario.workload;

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
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;

/** Frees a few equal blocks that live ones keep apart, and watches whose space is reused first. */
public final class Locality implements Scenario {
  private static final int FREED = 6;
  private static final Setting<Integer> ROUNDS = Setting.whole("rounds", 20, 1, 10_000);
  private static final Setting<Sizes> SIZE = new Setting<>("size", "80-112", Sizes::parseOneOrMany);
  private static final Measure LOCALITY = Measure.share("locality");

  @Override
  public List<Setting<?>> settings() {
    return List.of(ROUNDS, SIZE);
  }

  @Override
  public List<Measure> measures() {
    return List.of(LOCALITY);
  }

  @Override
  public Optional<String> objection(MachineSpec machine, Settings settings) {
    return Actions.needsBytes(machine, 64L * Math.max(64, settings.get(SIZE).most()));
  }

  @Override
  public void run(Session session, Settings settings) {
    Random random = settings.random();
    int size = settings.get(SIZE).draw(random);
    int rounds = settings.get(ROUNDS);
    Actions.request(session, Op.MUST_ALLOCATE, 2 * FREED + 1, () -> size);
    int reused = 0;
    for (int round = 0; round < rounds; round++) {
      Block last = freeEveryOther(session, random);
      Block next = session.require(size);
      if (next.address() < last.end() && last.address() < next.end()) {
        reused++;
      }
      Actions.request(session, Op.MUST_ALLOCATE, FREED - 1, () -> size);
    }
    session.record(LOCALITY, (double) reused / rounds);
  }

  /** Frees in random order, and returns the block that went last. */
  private static Block freeEveryOther(Session session, Random random) {
    List<Block> live = session.liveBlocks();
    List<Block> apart =
        new ArrayList<>(IntStream.range(0, FREED).mapToObj(i -> live.get(2 * i + 1)).toList());
    Collections.shuffle(apart, random);
    apart.forEach(session::free);
    return apart.get(FREED - 1);
  }
}
