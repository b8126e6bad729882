package allocgrade.run;

import allocgrade.finding.FindingKind;
import allocgrade.finding.Rule;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/**
 * Judges {@code countFragments} where there is no hole map. Only bounds are known then: each gap
 * between live blocks has at most one hole, and a gap with a block that was just freed has one. So
 * it does not matter whether an allocator counts a hole's header as part of it.
 */
final class GapCountAudit {
  private static final Rule TRUE_COUNT =
      new Rule(
          FindingKind.WRONG_FRAGMENT_COUNT,
          "countFragments(size) must count the holes that are smaller than size, and free"
              + " neighbours must be one hole.",
          "Count only free blocks, the first and the last one too. If that is right, check that a"
              + " freed block is merged with the neighbours on both sides.");

  /** How far an allocator's idea of a hole's size may be from the bytes that we see. */
  private static final int SLACK_BYTES = 32;

  /** A gap between live blocks, and the sizes that its hole may have; {@code min} 0 if unsure. */
  private record Gap(long min, long max) {
    boolean isSurelyIn(long from, long to) {
      return min > 0 && min >= from && max < to;
    }

    boolean mayBeIn(long from, long to) {
      return min < to && max >= from;
    }
  }

  private final Blocks blocks;
  private final Calls calls;
  private final int memoryBytes;

  GapCountAudit(Blocks blocks, Calls calls, int memoryBytes) {
    this.blocks = blocks;
    this.calls = calls;
    this.memoryBytes = memoryBytes;
  }

  /** Throws unless the counts fit the gaps, given blocks that were freed since the last grant. */
  void judge(List<Block> freed) {
    List<Gap> gaps = gaps(freed);
    Set<Integer> sizes = new TreeSet<>(List.of(0, clamped(memoryBytes + SLACK_BYTES + 1L)));
    for (Gap gap : gaps) {
      if (gap.min() > 0) {
        sizes.addAll(List.of(clamped(gap.min()), clamped(gap.max() + 1)));
      }
    }
    int lastSize = 0;
    int lastCount = 0;
    for (int size : sizes) {
      int count = calls.countFragments(size);
      require(gaps, 0, 0, size, count);
      require(gaps, lastSize, lastCount, size, count);
      lastSize = size;
      lastCount = count;
    }
  }

  private void require(List<Gap> gaps, int from, int countBefore, int to, int count) {
    long min = countBefore + gaps.stream().filter(gap -> gap.isSurelyIn(from, to)).count();
    long max = countBefore + gaps.stream().filter(gap -> to > 0 && gap.mayBeIn(from, to)).count();
    if (count < min || count > max) {
      String expected = min == max ? String.valueOf(min) : min + " to " + max;
      String before =
          from == 0 ? "" : " countFragments(%s) returned %s.".formatted(from, countBefore);
      throw calls.blame(
          "countFragments",
          TRUE_COUNT.broken(
              "countFragments(%s) returned %s, but the gaps between the live blocks make it %s.%s"
                  .formatted(to, count, expected, before),
              expected,
              String.valueOf(count)),
          null);
    }
  }

  private List<Gap> gaps(List<Block> freed) {
    List<Gap> gaps = new ArrayList<>();
    int start = 0;
    for (Block live : blocks.byAddress()) {
      gaps.add(gap(start, live.address(), freed));
      start = live.end();
    }
    gaps.add(gap(start, memoryBytes, freed));
    return gaps;
  }

  private static Gap gap(int start, int end, List<Block> freed) {
    int largest =
        freed.stream()
            .filter(block -> block.address() >= start && block.address() < end)
            .mapToInt(Block::size)
            .max()
            .orElse(0);
    return new Gap(Math.max(0, largest - SLACK_BYTES), (long) end - start + SLACK_BYTES);
  }

  private static int clamped(long size) {
    return (int) Math.min(size, Integer.MAX_VALUE);
  }
}
