package allocgrade.run;

import allocgrade.finding.ByteRange;
import allocgrade.plan.MachineSpec;

/** Where the live blocks lie, and the gaps between them. */
final class AddressIndex {
  private final MachineSpec machine;
  private final Spans spans;

  /** Kept from one question to the next, as refusals often come in a row; else -1. */
  private int largestRoom = -1;

  AddressIndex(MachineSpec machine, long[] sortedSpans) {
    this.machine = machine;
    spans = new Spans(sortedSpans);
  }

  void add(Block block) {
    spans.add(Gaps.span(block.address(), block.size()));
    largestRoom = -1;
  }

  void remove(Block block) {
    spans.remove(Gaps.span(block.address(), block.size()));
    largestRoom = -1;
  }

  boolean hasBlockAt(int address) {
    long span = spans.atOrAbove(Gaps.span(address, 0));
    return span != Spans.NONE && Gaps.start(span) == address;
  }

  /** Returns the gap that holds an address which is not live payload. */
  ByteRange gapAround(int address) {
    long here = Gaps.span(address, Integer.MAX_VALUE);
    long below = spans.below(here + 1);
    long above = spans.atOrAbove(here + 1);
    return new ByteRange(
        below == Spans.NONE ? 0 : Gaps.end(below),
        above == Spans.NONE ? machine.memoryBytes() : Gaps.start(above));
  }

  /** Returns the room in each gap, as {@link Gaps} reckons it. */
  int[] gaps() {
    return Gaps.sizes(spans.toArray(), machine);
  }

  /** Returns the largest payload that an allocator with no overhead could place. */
  int largestRoom() {
    if (largestRoom < 0) {
      int largest = 0;
      int end = 0;
      for (int number = 0; number < spans.rowCount(); number++) {
        Spans.Row row = spans.row(number);
        if (row.size > 0) {
          largest = Math.max(widen(largest, end, Gaps.start(row.spans[0])), largestWithin(row));
          end = Gaps.end(row.spans[row.size - 1]);
        }
      }
      largestRoom = widen(largest, end, machine.memoryBytes());
    }
    return largestRoom;
  }

  private int largestWithin(Spans.Row row) {
    if (row.summary < 0) {
      int largest = 0;
      for (int i = 1; i < row.size; i++) {
        largest = widen(largest, Gaps.end(row.spans[i - 1]), Gaps.start(row.spans[i]));
      }
      row.summary = largest;
    }
    return row.summary;
  }

  /** Returns the room in a gap, if that is more than the largest so far. */
  private int widen(int largest, int from, int to) {
    return to - from <= largest ? largest : Math.max(largest, room(from, to));
  }

  /** Returns the most aligned bytes of the gap that lie in one module. */
  private int room(int start, int end) {
    long aligned = (start + machine.alignment() - 1L) & -machine.alignment();
    if (aligned >= end) {
      return 0;
    }
    int module = machine.moduleBytes();
    long boundary = ((int) aligned / module + 1L) * module;
    return (int) Math.max(Math.min(end, boundary) - aligned, Math.min(module, end - boundary));
  }
}
