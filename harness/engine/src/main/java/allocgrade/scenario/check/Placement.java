package allocgrade.scenario.check;

import allocgrade.plan.MachineSpec;
import allocgrade.run.Block;
import allocgrade.run.Session;
import allocgrade.scenario.Actions;
import allocgrade.scenario.Scenario;
import allocgrade.scenario.Setting;
import allocgrade.scenario.Settings;
import allocgrade.spi.Policy;
import allocgrade.trace.Op;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Cuts a full memory into holes of clearly different sizes, and watches which of them requests
 * take. With several policies, it switches between them while blocks are live.
 */
public final class Placement implements Scenario {

  private static final int HOLES = 7;
  private static final int ROUNDS_EACH = 9;
  private static final Setting<List<Policy>> POLICIES =
      Setting.policies("first-fit, best-fit, worst-fit");

  /** Set for a whole rubric. With {@code any}, first fit may follow the order of its free list. */
  public static final Setting<String> FIRST_FIT_ORDER =
      Setting.choice("first-fit-order", "address", "any");

  @Override
  public String name() {
    return "policy";
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(POLICIES);
  }

  @Override
  public Optional<String> objection(MachineSpec machine, Settings settings) {
    if (machine.modules() > 1 || settings.get(POLICIES).isEmpty()) {
      return Optional.of("it needs a machine of one module, and at least one policy");
    }
    return Actions.needsBytes(machine, 16 * 1024);
  }

  @Override
  public List<Policy> policies(Settings settings) {
    return settings.get(POLICIES);
  }

  @Override
  public void run(Session session, Settings settings) {
    Random random = settings.random();
    List<Policy> policies = settings.get(POLICIES);
    for (int round = 0; round < ROUNDS_EACH * policies.size(); round++) {
      if (round > 0) {
        session.restart(); // Unmerged leftovers of the round before could leave no room for holes.
      }
      session.usePolicy(policies.get(round % policies.size()));
      int step = 176 + 16 * random.nextInt(3);
      List<Block> holes = cutHoles(session, step, random);
      int variant = round / policies.size() % 3;
      if (variant == 1) {
        // Four holes fit, and no leftover does, so the order of the search shows.
        Actions.request(session, Op.ALLOCATE, 3, () -> 4 * step - step / 2);
      } else if (variant == 2) {
        session.allocate(Collections.min(holes, Comparator.comparingInt(Block::address)).size());
        session.allocate(holes.get(random.nextInt(HOLES)).size());
      }
      for (int turn = 1; turn <= 2; turn++) {
        if (policies.size() > 1) {
          session.usePolicy(policies.get((round + turn) % policies.size()));
        }
        // A large request, then a small one that the holes it passed over could serve.
        session.allocate(step * (3 + random.nextInt(3)) - step / 2);
        session.allocate(step / 2);
      }
      session.liveBlocks().forEach(session::free);
    }
  }

  /** Returns the blocks that were freed. */
  private static List<Block> cutHoles(Session session, int step, Random random) {
    List<Integer> sizes =
        new ArrayList<>(IntStream.rangeClosed(1, HOLES).map(i -> i * step).boxed().toList());
    Collections.shuffle(sizes, random);
    List<Block> holes = new ArrayList<>();
    for (int size : sizes) {
      holes.add(session.require(size));
      session.require(16);
    }
    session.fillUp(session.machine().memoryBytes() / 2, 32);
    Actions.freeInAnyOrder(session, holes, random);
    return holes;
  }
}
