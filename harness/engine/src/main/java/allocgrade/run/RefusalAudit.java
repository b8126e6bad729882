package allocgrade.run;

import allocgrade.finding.Finding;
import allocgrade.finding.FindingKind;
import allocgrade.finding.Rule;
import allocgrade.io.Decimals;
import allocgrade.machine.Machine;
import allocgrade.meter.Violation;
import allocgrade.trace.Op;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Judges refusals. It holds one against the allocator only where the run itself proves that there
 * is room, so no layout is assumed, and dropping operations from a trace cannot make it unfair.
 */
final class RefusalAudit {
  /** Among this many equal neighbours, even a buddy system has an aligned pair to merge. */
  private static final int NEIGHBOURS = 8;

  /** Smaller blocks may sit in slabs, which need not merge. */
  private static final int MIN_MERGED_BYTES = 4096;

  private static final Rule GRANT =
      new Rule(
          FindingKind.LOST_MEMORY,
          "A request that plainly fits must be granted.",
          "Is all of the memory free after init? Does the search reach every free block, the last"
              + " one too?");
  private static final Rule GIVE_BACK =
      new Rule(
          FindingKind.LOST_MEMORY,
          "Memory that was freed must be usable again, all of it.",
          "Follow every byte through a split, a free and a merge. Headers and leftovers too small"
              + " to split off are the ones that tend to go missing.");
  private static final Rule MERGE =
      new Rule(
          FindingKind.NO_COALESCING,
          "Free neighbours must be merged, at the latest when a request needs their space.",
          "A freed block can have a free neighbour below it, above it, or both. Try each case on"
              + " paper, also for the first and the last block.");

  private final Machine machine;
  private final Blocks blocks;
  private final Calls calls;
  private final Map<Integer, Integer> firstGrantWhenEmpty = new HashMap<>();
  private int lastGrant;

  // The latest row of frees of equal size, if nothing has been granted since.
  private final List<Block> freed = new ArrayList<>();
  private int freedSize;

  /** How many more blocks of that size must be granted, once {@code again} has been granted one. */
  private int owed;

  RefusalAudit(Machine machine, Blocks blocks, Calls calls) {
    this.machine = machine;
    this.blocks = blocks;
    this.calls = calls;
  }

  /** Notes a block that is about to become live. */
  void granted(Op op, Block block) {
    if (blocks.liveCount() == 0 && op.allocates()) {
      firstGrantWhenEmpty.putIfAbsent(block.size(), block.operation());
    }
    lastGrant = block.operation();
    owed = op == Op.AGAIN && block.size() == freedSize ? Math.max(0, owed() - 1) : 0;
    freed.clear();
  }

  /**
   * Counts one request for each gap that holds a freed block. Neighbours may be merged, and then
   * granted whole by an allocator that splits off only large leftovers.
   */
  private int owed() {
    return freed.isEmpty()
        ? owed
        : (int)
            freed.stream()
                .mapToLong(block -> blocks.index().gapAround(block.address()).start())
                .distinct()
                .count();
  }

  void freed(Block block) {
    if (block.size() != freedSize) {
      freedSize = block.size();
      freed.clear();
    }
    freed.add(block);
  }

  /** Throws if the operation may not be refused. */
  void refused(Op op, int size) {
    if (op == Op.MUST_ALLOCATE || op == Op.MUST_REALLOCATE) {
      throw refusal(
          GRANT,
          size,
          "only "
              + blocks.liveBytes()
              + " of the "
              + machine.spec().memoryBytes()
              + " bytes are live");
    }
    if (op != Op.AGAIN && op != Op.MERGED) {
      return;
    }
    Integer before = firstGrantWhenEmpty.get(size);
    if (before != null && blocks.liveCount() == 0) {
      // With no grant in between, nothing was split that could have been merged.
      throw refusal(
          op == Op.MERGED && lastGrant > before ? MERGE : GIVE_BACK,
          size,
          "every block has been freed, and operation " + before + " was granted just as much");
    }
    if (op == Op.AGAIN && size == freedSize && owed() > 0) {
      throw refusal(
          GIVE_BACK, size, "a block of just that size was freed and has not been handed out again");
    }
    if (op == Op.MERGED && size > freedSize && size <= 2L * freedSize && freedNeighbours()) {
      throw refusal(
          MERGE,
          size,
          freed.size()
              + " neighbouring blocks of "
              + freedSize
              + " bytes each were just freed, from address "
              + freedStart());
    }
  }

  private boolean freedNeighbours() {
    if (freed.size() < NEIGHBOURS || freedSize < MIN_MERGED_BYTES) {
      return false;
    }
    int moduleBytes = machine.spec().moduleBytes();
    int start = freedStart();
    int end = freed.stream().mapToInt(Block::end).max().orElseThrow();
    return start / moduleBytes == (end - 1) / moduleBytes && machine.firstLiveByte(start, end) < 0;
  }

  private int freedStart() {
    return freed.stream().mapToInt(Block::address).min().orElseThrow();
  }

  private Violation refusal(Rule rule, int size, String though) {
    Finding finding =
        rule.broken(
            calls.method()
                + " refused "
                + Decimals.count(size, "byte")
                + ", though "
                + though
                + ".",
            "a block of " + Decimals.count(size, "byte"),
            "NO_MEMORY");
    return calls.blame(rule.equals(GRANT) ? calls.method() : "free", finding, null);
  }
}
