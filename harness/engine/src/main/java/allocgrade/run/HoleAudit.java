package allocgrade.run;

import allocgrade.finding.ByteRange;
import allocgrade.finding.FindingKind;
import allocgrade.finding.Rule;
import allocgrade.io.Decimals;
import allocgrade.machine.Machine;
import allocgrade.meter.Violation;
import allocgrade.spi.Hole;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Judges {@code holes()} against the live blocks and the next request, and the fragment count. */
public final class HoleAudit {
  static final Rule TRUE_HOLES =
      new Rule(
          FindingKind.WRONG_HOLES,
          "holes() must list every free region by rising address, each with its first usable byte"
              + " and the largest request that it can serve.",
          "A hole is what a caller could get, so headers and footers are no part of it. Mind the"
              + " last block, and that a free list need not be in address order.");

  /** An allocator that loses memory breaks this too, even if {@code holes()} itself is right. */
  public static final Rule MATCH_FREE_SPACE =
      new Rule(
          FindingKind.WRONG_HOLES,
          "Freed space must show in holes(), and each hole must serve a request of its size.",
          TRUE_HOLES.hint());

  private static final Rule TRUE_COUNT =
      new Rule(
          FindingKind.WRONG_FRAGMENT_COUNT,
          "countFragments(size) must count the entries of holes() that are strictly smaller than size.",
          "Compare the same size that holes() reports, and think about a hole of exactly that size.");

  /** How far from a reported hole a payload may lie: small blocks may have smaller headers. */
  private static final int SLACK_BYTES = 64;

  /** A smaller freed block may itself become bookkeeping. */
  private static final int MIN_FREED_BYTES = 64;

  private static final int MAX_FREED_REMEMBERED = 8;
  private static final int MAX_SIZES_COUNTED = 12;
  private static final int MAX_HOLES_QUOTED = 8;

  private final Machine machine;
  private final Blocks blocks;
  private final Calls calls;

  /** Blocks that were freed since the last request, and so must show as holes. */
  private final List<Block> freed = new ArrayList<>();

  /** The last hole map, until the heap changes. */
  private @Nullable List<Hole> current;

  HoleAudit(Machine machine, Blocks blocks, Calls calls) {
    this.machine = machine;
    this.blocks = blocks;
    this.calls = calls;
  }

  /** Reads the hole map, and throws if it cannot be true. */
  List<Hole> read() {
    List<Hole> holes = calls.holes(machine.spec().memoryBytes());
    long floor = 0;
    for (Hole hole : holes) {
      long end = (long) hole.address() + hole.size();
      if (hole.size() < 0 || hole.address() < 0 || end > machine.spec().memoryBytes()) {
        throw wrong(hole, "which does not lie inside the memory", "holes inside the memory");
      }
      if (hole.address() < floor) {
        throw wrong(
            hole,
            "after a hole that reaches up to address " + floor,
            "separate holes by rising address");
      }
      int live = machine.firstLiveByte(hole.address(), (int) end);
      if (live >= 0) {
        throw wrong(
            hole,
            "which overlaps live " + blocks.holder(live).orElseThrow().describe(),
            "holes that are free");
      }
      floor = end;
    }
    for (Block block : freed) {
      if (within(holes, block.address(), block.end()).isEmpty()) {
        throw calls.blame(
            "holes",
            MATCH_FREE_SPACE.broken(
                "holes() listed "
                    + quote(holes)
                    + ", but "
                    + block.describe()
                    + " was just freed, and lies in none of them.",
                "a hole at " + block.address(),
                quote(holes)),
            ByteRange.of(block.address(), block.size()));
      }
    }
    current = holes;
    return holes;
  }

  void heapChanged() {
    current = null;
    freed.clear();
  }

  void freed(Block block) {
    current = null;
    if (block.size() >= MIN_FREED_BYTES && freed.size() < MAX_FREED_REMEMBERED) {
      freed.add(block);
    }
  }

  /** Tells whether the map that was just read has a hole of exactly this size. */
  boolean lists(int size) {
    return current != null && current.stream().anyMatch(hole -> hole.size() == size);
  }

  /** Holds a refusal against the map that was read just before it. */
  void refused(int size) {
    if (current != null && size > 0) {
      for (Hole hole : current) {
        if (hole.size() == size) {
          throw wrong(
              MATCH_FREE_SPACE,
              hole,
              "but allocate(" + size + ") was then refused",
              "a hole that can serve its size");
        }
      }
    }
    current = null;
  }

  /** Holds a block that is about to become live against the map that was read just before it. */
  void granted(Block block) {
    List<Hole> holes = current;
    heapChanged();
    if (holes == null) {
      return;
    }
    List<Hole> used = within(holes, block.address(), block.end());
    String then = "but allocate(" + block.size() + ") then returned " + block.address();
    ByteRange gap = blocks.index().gapAround(block.address());
    // Several holes in one gap may have been merged for this very request, which is allowed.
    if (used.size() == 1 && within(holes, gap.start(), gap.end()).size() == 1) {
      Hole hole = used.get(0);
      if (block.size() > hole.size()) {
        throw wrong(
            hole,
            then + ", so that hole could serve more",
            "a hole of at least " + block.size() + " bytes");
      }
      if (block.size() == hole.size() && block.address() != hole.address()) {
        throw wrong(hole, then + ", so that hole starts elsewhere", "a hole at " + block.address());
      }
    } else if (used.isEmpty()) {
      long start = Math.max(gap.start(), (long) block.address() - SLACK_BYTES);
      if (within(holes, start, Math.min(gap.end(), (long) block.end() + SLACK_BYTES)).isEmpty()) {
        throw calls.blame(
            "holes",
            TRUE_HOLES.broken(
                "holes() listed " + quote(holes) + ", " + then + ", which lies in none of them.",
                "a hole at " + block.address(),
                quote(holes)),
            ByteRange.of(block.address(), block.size()));
      }
    }
  }

  /** Checks {@code countFragments} just below, at and just above the sizes of the holes. */
  void count() {
    List<Hole> holes = read();
    for (int size : boundarySizes(holes)) {
      int counted = calls.countFragments(size);
      if (counted != smallerThan(size, holes)) {
        holes = read(); // Counting may have done merges that were put off.
        long expected = smallerThan(size, holes);
        if (counted != expected) {
          throw calls.blame(
              "countFragments",
              TRUE_COUNT.broken(
                  "countFragments("
                      + size
                      + ") returned "
                      + counted
                      + ", but holes() lists "
                      + quote(holes)
                      + ".",
                  String.valueOf(expected),
                  String.valueOf(counted)),
              null);
        }
      }
    }
    current = null;
  }

  /** Checks {@code countFragments} without a hole map. */
  void countGaps() {
    new GapCountAudit(blocks, calls, machine.spec().memoryBytes()).judge(freed);
    current = null;
  }

  private static Set<Integer> boundarySizes(List<Hole> holes) {
    int[] distinct = holes.stream().mapToInt(Hole::size).distinct().sorted().toArray();
    int picks = Math.min(distinct.length, MAX_SIZES_COUNTED);
    Set<Integer> sizes = new LinkedHashSet<>();
    for (int i = 0; i < picks; i++) {
      int size = distinct[(int) ((long) i * (distinct.length - 1) / Math.max(1, picks - 1))];
      sizes.addAll(
          List.of(size, (int) Math.min(size + 1L, Integer.MAX_VALUE), Math.max(0, size - 1)));
    }
    sizes.addAll(List.of(0, 1, Integer.MAX_VALUE));
    return sizes;
  }

  private static long smallerThan(int size, List<Hole> holes) {
    return holes.stream().filter(hole -> hole.size() < size).count();
  }

  private static List<Hole> within(List<Hole> holes, long start, long end) {
    return holes.stream()
        .filter(h -> h.address() < end && start < (long) h.address() + Math.max(1, h.size()))
        .toList();
  }

  private Violation wrong(Hole hole, String problem, String expected) {
    return wrong(TRUE_HOLES, hole, problem, expected);
  }

  private Violation wrong(Rule rule, Hole hole, String problem, String expected) {
    return calls.blame(
        "holes",
        rule.broken("holes() listed " + quote(hole) + ", " + problem + ".", expected, quote(hole)),
        hole.size() > 0 ? ByteRange.of(hole.address(), hole.size()) : null);
  }

  private static String quote(Hole hole) {
    return Decimals.count(hole.size(), "byte") + " at " + hole.address();
  }

  private static String quote(List<Hole> holes) {
    if (holes.isEmpty()) {
      return "no holes";
    }
    return holes.stream()
        .limit(MAX_HOLES_QUOTED)
        .map(HoleAudit::quote)
        .collect(Collectors.joining(", ", "[", holes.size() > MAX_HOLES_QUOTED ? ", ...]" : "]"));
  }
}
