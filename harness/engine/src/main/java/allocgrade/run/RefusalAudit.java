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
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Judges refusals. It holds one against the allocator only where the run itself proves that there
 * is room, so no layout is assumed, and dropping operations from a trace cannot make it unfair.
 */
final class RefusalAudit {
  /** Among this many equal neighbours, even a buddy system has an aligned pair to merge. */
  private static final int NEIGHBOURS = 8;

  /** Smaller blocks may sit in slabs, which need not merge. */
  private static final int MIN_MERGED_BYTES = 4096;

  /** In less, one live block may keep the only page of a slab allocator. */
  private static final int MIN_SHOWN_BYTES = 12_000;

  private static final Rule GRANT =
      new Rule(
          FindingKind.LOST_MEMORY,
          "A request that plainly fits must be granted.",
          "Is all of the memory free after init? Does the search reach every free block, the last"
              + " one too?");
  private static final Rule FILL_GAPS =
      new Rule(
          FindingKind.LOST_MEMORY,
          "Blocks have no headers here, so a request that fits between live blocks must be granted.",
          "Compare your list of holes with the gaps between the live blocks. Mind a hole that fits"
              + " exactly, and the first and the last one.");
  private static final Rule GIVE_BACK =
      new Rule(
          FindingKind.LOST_MEMORY,
          "Memory that was freed must be usable again, all of it.",
          "Follow every byte through a split, a free and a merge. Headers and leftovers too small"
              + " to split off are the ones that tend to go missing.");
  static final Rule SERVE_EXACTLY =
      new Rule(
          FindingKind.LOST_MEMORY,
          GIVE_BACK.statement(),
          "A freed block must be able to serve a request of its own size. Check that free makes all of it available, and that the search accepts a hole that fits exactly.");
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
  private int largestGrantWhenEmpty;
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

  /** Notes a block that is about to become live, for a request of {@code wanted} bytes. */
  void granted(Op op, Block block, int wanted) {
    if (blocks.liveCount() == 0 && op.allocates()) {
      firstGrantWhenEmpty.putIfAbsent(block.size(), block.operation());
      largestGrantWhenEmpty = Math.max(largestGrantWhenEmpty, block.size());
    }
    lastGrant = block.operation();
    owed = isOwed(op, wanted) ? owed() - 1 : 0;
    freed.clear();
  }

  /** Tells whether the request asks for the space of a freed block that has not been handed out. */
  boolean isOwed(Op op, int size) {
    return (op == Op.AGAIN || op == Op.REUSED) && size == freedSize && owed() > 0;
  }

  /**
   * Counts one request for each gap that holds a freed block. Neighbours may be merged, and then
   * granted whole by an allocator that splits off only large leftovers.
   */
  private int owed() {
    if (freed.size() < 2) {
      return freed.isEmpty() ? owed : 1;
    }
    Set<Long> gaps = new HashSet<>();
    freed.forEach(block -> gaps.add(blocks.index().gapAround(block.address()).start()));
    return gaps.size();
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
    int alignment = machine.spec().alignment();
    if (op == Op.FITS
        && size > 0
        && ((size + alignment - 1L) & -alignment) <= blocks.index().largestRoom()) {
      throw refusal(
          FILL_GAPS,
          size,
          "a gap between live blocks holds " + blocks.index().largestRoom() + " bytes");
    }
    if (op != Op.AGAIN && op != Op.MERGED && op != Op.REUSED) {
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
    if (isOwed(op, size)) {
      throw refusal(
          SERVE_EXACTLY,
          size,
          "a block of just that size was freed and has not been handed out again");
    }
    if (op == Op.MERGED
        && blocks.liveCount() == 1
        && largestGrantWhenEmpty >= MIN_SHOWN_BYTES
        && size > 0
        && Math.max(size, blocks.liveBytes()) <= largestGrantWhenEmpty / 8) {
      throw refusal(
          MERGE,
          size,
          "only one block of "
              + Decimals.count(blocks.liveBytes(), "byte")
              + " is live, and the empty memory granted "
              + largestGrantWhenEmpty);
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
