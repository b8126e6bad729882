package allocgrade.scenario.check;

import allocgrade.plan.MachineSpec;
import allocgrade.run.Block;
import allocgrade.run.Session;
import allocgrade.scenario.Actions;
import allocgrade.scenario.Scenario;
import allocgrade.scenario.Setting;
import allocgrade.scenario.Settings;
import allocgrade.spi.Policy;
import allocgrade.trace.Policies;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Cuts a full memory into holes of clearly different sizes, and watches which of them requests
 * take. With several policies, it switches between them while blocks are live.
 */
public final class Placement implements Scenario {
  private static final int HOLES = 7;
  private static final int STEP_BYTES = 192;
  private static final Setting<List<Policy>> POLICIES =
      new Setting<>(
          "policies",
          "first-fit, best-fit, worst-fit",
          text ->
              Pattern.compile("[,\\s]+").splitAsStream(text.strip()).map(Policies::parse).toList());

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
  public void run(Session session, Settings settings) {
    Random random = settings.random();
    List<Policy> policies = settings.get(POLICIES);
    for (int round = 0; round < 6 * policies.size(); round++) {
      if (round > 0) {
        session.restart(); // Unmerged leftovers of the round before could leave no room for holes.
      }
      session.usePolicy(policies.get(round % policies.size()));
      cutHoles(session, random);
      for (int turn = 1; turn <= 2; turn++) {
        if (policies.size() > 1) {
          session.usePolicy(policies.get((round + turn) % policies.size()));
        }
        // A large request, then a small one that the holes it passed over could serve.
        session.allocate(STEP_BYTES * (3 + random.nextInt(3)) - STEP_BYTES / 2);
        session.allocate(STEP_BYTES / 2);
      }
      session.liveBlocks().forEach(session::free);
    }
  }

  private static void cutHoles(Session session, Random random) {
    List<Integer> sizes =
        new ArrayList<>(IntStream.rangeClosed(1, HOLES).map(i -> i * STEP_BYTES).boxed().toList());
    Collections.shuffle(sizes, random);
    List<Block> holes = new ArrayList<>();
    for (int size : sizes) {
      holes.add(session.require(size));
      session.require(16);
    }
    Actions.fillUp(session, session.machine().memoryBytes() / 2, 32);
    Actions.freeInAnyOrder(session, holes, random);
  }
}
