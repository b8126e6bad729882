package allocgrade.run;

import allocgrade.finding.ByteRange;
import allocgrade.finding.FindingKind;
import allocgrade.finding.Rule;
import allocgrade.io.Decimals;
import allocgrade.plan.MachineSpec;
import allocgrade.spi.Policy;
import allocgrade.trace.Op;
import allocgrade.trace.Policies;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Tells from behaviour alone whether placement follows the policy in force.
 *
 * <p>A hole's size is known only within bounds: it is at least a block that was freed there and not
 * touched since, and at most the gap between the live blocks around it. A choice is wrong only if
 * it is wrong for all sizes within those bounds, which leaves ties and any overhead free.
 */
final class PolicyAudit {
  private static final Rule FOLLOW =
      new Rule(
          FindingKind.WRONG_POLICY,
          "A request must take the hole that the policy in force picks.",
          "Check that usePolicy takes effect at once, that first and next fit go by address rather"
              + " than by list order, and that best and worst fit look at every hole.");
  private static final int MAX_REMEMBERED = 64;

  /** A gap that exceeds a request by no more than this may be an exact fit. */
  private static final int OVERHEAD_BYTES = 32;

  private final MachineSpec machine;
  private final Blocks blocks;
  private final Calls calls;
  private final Deque<Block> freed = new ArrayDeque<>();
  private final boolean goodFit;
  private final FirstFitOrders orders = new FirstFitOrders();
  private @Nullable Policy firstPolicy;
  private boolean usePolicyMissing;
  private @Nullable Policy policy;

  /** The block of the operation before, from which next fit resumes. After a free, it may not. */
  private @Nullable Block previous;

  PolicyAudit(MachineSpec machine, Blocks blocks, Calls calls, boolean goodFit) {
    this.goodFit = goodFit;
    this.machine = machine;
    this.blocks = blocks;
    this.calls = calls;
  }

  void acceptListOrder() {
    orders.acceptListOrder();
  }

  /** An allocator without {@code usePolicy} is held to the first policy that it is asked for. */
  void use(Policy newPolicy) {
    firstPolicy = firstPolicy == null ? newPolicy : firstPolicy;
    usePolicyMissing = !calls.usePolicy(newPolicy, newPolicy != firstPolicy);
    orders.policyChanged();
    policy = machine.modules() == 1 ? newPolicy : null;
    previous = null;
  }

  void freed(Block block) {
    orders.freed();
    if (policy != null) {
      previous = null;
      freed.addLast(block);

      if (freed.size() > MAX_REMEMBERED) {
        freed.removeFirst();
        orders.loseTrack();
      }
    }
  }

  /** Every policy takes some hole, if one fits. */
  void refused(Op op, int size) {
    previous = null;
    if (policy == null || size <= 0 || !op.allocates()) {
      return;
    }
    for (Block hole : freed) {
      if (hole.size() >= size) {
        Rule rule = goodFit ? FOLLOW : RefusalAudit.SERVE_EXACTLY;
        throw calls.reject(
            rule.broken(
                "Under "
                    + Policies.name(policy)
                    + ", allocate("
                    + size
                    + ") was refused, but the hole left by "
                    + hole.describe()
                    + " fits.",
                "a block of " + Decimals.count(size, "byte"),
                "NO_MEMORY"),
            null);
      }
    }
  }

  /** Judges a block that is about to become live. A reallocation may stay where it is. */
  void granted(Op op, Block block) {
    if (policy == null) {
      return;
    }
    ByteRange gap = blocks.index().gapAround(block.address());
    if (op.allocates()) {
      judge(policy, block, gap);
    }
    orders.granted();
    previous = op.allocates() ? block : null;
    // The block may have taken any of the gap along, as bookkeeping or as an unsplit leftover.
    freed.removeIf(old -> contains(gap, old));
  }

  private void judge(Policy inForce, Block block, ByteRange gap) {
    int minBytes = largestFreedUnder(block);
    if (inForce == Policy.FIRST_FIT && fitsAListOrder(block, gap)) {
      return;
    }
    for (Block other : freed) {
      if (other.size() >= block.size()
          && !contains(gap, other)
          && isBetter(inForce, other, block, gap, minBytes)) {
        String name = Policies.name(inForce);
        throw calls.reject(
            FOLLOW.broken(
                "Under "
                    + name
                    + ", allocate("
                    + block.size()
                    + ") returned "
                    + block.address()
                    + ", but the hole left by "
                    + other.describe()
                    + " fits and "
                    + merit(inForce)
                    + "."
                    + orders.note(inForce)
                    + (usePolicyMissing ? " usePolicy is not implemented." : ""),
                "the hole that " + name + " picks",
                "address " + block.address()),
            ByteRange.of(block.address(), block.size()));
      }
    }
  }

  /** Tells whether the choice, with those before it, is first fit in some order of a free list. */
  private boolean fitsAListOrder(Block block, ByteRange gap) {
    if (!orders.acceptsListOrder()) {
      return false;
    }
    List<Block> fitting =
        freed.stream().filter(hole -> hole.size() >= block.size() && isUnmerged(hole)).toList();
    int taken =
        IntStream.range(0, fitting.size())
            .filter(i -> contains(gap, fitting.get(i)))
            .findFirst()
            .orElse(-1);
    return orders.explain(taken, fitting.size());
  }

  private boolean isUnmerged(Block hole) {
    ByteRange gap = blocks.index().gapAround(hole.address());
    return width(gap) <= hole.size() + 4L * OVERHEAD_BYTES
        && freed.stream().filter(other -> contains(gap, other)).count() == 1;
  }

  /** Returns the size that the hole which a block took must have had; 0 if nothing is known. */
  private int largestFreedUnder(Block block) {
    int largest = 0;
    for (Block old : freed) {
      largest = overlaps(old, block) ? Math.max(largest, old.size()) : largest;
    }
    return largest;
  }

  private boolean isBetter(Policy inForce, Block other, Block block, ByteRange gap, int minBytes) {
    long gapBytes = width(gap);
    return switch (inForce) {
      case FIRST_FIT -> other.address() < block.address();
      case NEXT_FIT -> comesSooner(other, block, gap);
      case BEST_FIT ->
          other.size() < minBytes && width(blocks.index().gapAround(other.address())) < minBytes;
      // Some worst fits take an exact fit at once, which wastes nothing.
      case WORST_FIT -> other.size() > gapBytes && gapBytes > block.size() + OVERHEAD_BYTES;
    };
  }

  private boolean comesSooner(Block other, Block block, ByteRange gap) {
    if (previous == null
        || adjoins(gap, previous)
        || adjoins(blocks.index().gapAround(other.address()), previous)) {
      return false;
    }
    return Math.floorMod(other.address() - previous.address(), machine.memoryBytes())
        < Math.floorMod(block.address() - previous.address(), machine.memoryBytes());
  }

  private static String merit(Policy policy) {
    return switch (policy) {
      case FIRST_FIT -> "has a lower address";
      case NEXT_FIT -> "comes sooner after the block placed last";
      case BEST_FIT -> "is smaller";
      case WORST_FIT -> "is larger";
    };
  }

  private static long width(ByteRange gap) {
    return gap.end() - gap.start();
  }

  private static boolean adjoins(ByteRange gap, Block block) {
    return gap.start() == block.end() || gap.end() == block.address();
  }

  private static boolean contains(ByteRange gap, Block block) {
    return gap.start() <= block.address() && block.address() < gap.end();
  }

  private static boolean overlaps(Block a, Block b) {
    return a.address() < b.end() && b.address() < a.end();
  }
}
