package allocgrade.scenario;

import allocgrade.plan.MachineSpec;
import allocgrade.run.Block;
import allocgrade.run.Session;
import allocgrade.trace.Op;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntSupplier;

/** Steps that several scenarios share. */
public final class Actions {
  public static final int MAX_OPERATIONS = 5_000_000;

  /** Whether a refusal is a failure. Set it only where the machine has room several times over. */
  public static final Setting<Boolean> MUST_GRANT = Setting.flag("must-grant", "false");

  /** How many blocks a worker has the heap to keep track of in a full memory. */
  private static final int MAX_BLOCKS = 2_500_000;

  private Actions() {}

  /** Returns the kind of request that {@link #MUST_GRANT} asks for. */
  public static Op allocation(Settings settings) {
    return settings.get(MUST_GRANT) ? Op.MUST_ALLOCATE : Op.ALLOCATE;
  }

  public static Op reallocation(Settings settings) {
    return settings.get(MUST_GRANT) ? Op.MUST_REALLOCATE : Op.REALLOCATE;
  }

  /** Makes up to {@code count} requests, and returns the blocks that were granted. */
  public static List<Block> request(Session session, Op op, int count, IntSupplier sizes) {
    List<Block> blocks = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      Block block = session.request(op, sizes.getAsInt());
      if (block != null) {
        blocks.add(block);
      }
    }
    return blocks;
  }

  /** Makes one request, and frees the block if it is granted. */
  public static void requestAndFree(Session session, Op op, int value) {
    request(session, op, 1, () -> value).forEach(session::free);
  }

  /** Allocates until the first refusal, and returns the blocks in the order they were granted. */
  public static List<Block> fill(Session session, IntSupplier sizes) {
    List<Block> blocks = new ArrayList<>();
    for (Block block; (block = session.allocate(sizes.getAsInt())) != null; ) {
      blocks.add(block);
    }
    return blocks;
  }

  /** Allocates and frees at random, keeping about {@code live} blocks; calls back after each. */
  public static void churn(
      Session session, Random random, Sizes sizes, int operations, int live, Runnable afterEach) {
    List<Block> blocks = new ArrayList<>(session.liveBlocks());
    for (int i = 0; i < operations; i++) {
      if (shouldFree(random, blocks.size(), live)) {
        session.free(takeAny(blocks, random));
      } else {
        Block block = session.allocate(sizes.draw(random));
        if (block != null) {
          blocks.add(block);
        }
      }
      afterEach.run();
    }
  }

  /** Frees seldom below half the target, and as often as it allocates at the target. */
  public static boolean shouldFree(Random random, int live, int target) {
    return random.nextInt(2 * target) < live;
  }

  public static Block takeAny(List<Block> blocks, Random random) {
    int index = random.nextInt(blocks.size());
    Block last = blocks.remove(blocks.size() - 1);
    return index == blocks.size() ? last : blocks.set(index, last);
  }

  public static void freeInAnyOrder(Session session, List<Block> blocks, Random random) {
    List<Block> rest = new ArrayList<>(blocks);
    while (!rest.isEmpty()) {
      session.free(takeAny(rest, random));
    }
  }

  /** Has the largest possible block granted and freed, as proof of room, and returns its size. */
  public static int proveLargest(Session session) {
    int largest = Math.max(1, session.largestGrant());
    requestAndFree(session, Op.ALLOCATE, largest);
    return largest;
  }

  /** Does the same, but the proof must be worth having: an eighth of a module, or 16 KiB. */
  public static int proveRoom(Session session) {
    int largest = proveLargest(session);
    int least = Math.min(session.machine().moduleBytes() / 8, 16 * 1024);
    if (least >= 1024 && largest < least) {
      session.free(session.require(least));
    }
    return largest;
  }

  /**
   * Frees separate blocks of a full memory and asks for their space, while others stay live.
   * Starting afresh once nothing is live does not pass this.
   */
  public static void reuseAmongLiveBlocks(Session session, Random random) {
    int size = near(Math.max(96, session.machine().moduleBytes() / 24), random);
    fill(session, () -> size);
    List<Block> equal = session.liveBlocks();
    session.fillUp(size / 2, size / 4);
    for (int i = 1; i < equal.size() - 1; i += 2) {
      session.free(equal.get(i));
    }
    request(session, Op.REUSED, (equal.size() - 1) / 2, () -> size);
    freeInAnyOrder(session, session.liveBlocks(), random);
  }

  /** Draws a size from three quarters of this one up to all of it. */
  public static int near(int size, Random random) {
    return size - random.nextInt(size / 4 + 1);
  }

  /** Objects to a flat machine. */
  public static Optional<String> needsBanks(
      MachineSpec machine, int banksPerModule, int bankBytes) {
    return machine.banked()
            && machine.banksPerModule() >= banksPerModule
            && machine.bankBytes() >= bankBytes
        ? Optional.empty()
        : Optional.of(
            "it needs a banked machine with at least "
                + banksPerModule
                + " banks of "
                + bankBytes
                + " bytes in a module");
  }

  /** Objects to a machine whose modules are too small. */
  public static Optional<String> needsBytes(MachineSpec machine, long bytes) {
    return machine.moduleBytes() >= bytes
        ? Optional.empty()
        : Optional.of("it needs a machine with at least " + bytes + " bytes in a module");
  }

  /** Objects to a machine that takes too many blocks of this mean size to fill. */
  public static Optional<String> fillable(MachineSpec machine, double meanBytes) {
    return machine.memoryBytes() / Math.max(meanBytes, machine.alignment()) <= MAX_BLOCKS
        ? Optional.empty()
        : Optional.of(
            "filling this machine would take more than "
                + MAX_BLOCKS
                + " blocks. Use larger sizes or less memory");
  }
}
