package allocgrade.run;

import allocgrade.finding.ByteRange;
import allocgrade.finding.HeapPicture;
import allocgrade.finding.HeapPicture.Span;
import allocgrade.finding.HeapPicture.Use;
import allocgrade.machine.Machine;
import allocgrade.plan.MachineSpec;
import allocgrade.trace.Op;
import allocgrade.trace.Operation;
import allocgrade.trace.Policies;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Draws the heap as a bounded list of spans. */
final class Pictures {
  private static final int MAX_SPANS = 200;

  private Pictures() {}

  /** Draws the heap after the last of the operations, which was granted this block, if any. */
  static HeapPicture draw(Heap heap, OperationLog done, @Nullable Block granted) {
    MachineSpec spec = heap.machine.spec();
    Operation last = done.last().orElse(null);
    String outcome = "";
    if (granted != null) {
      outcome = "block " + granted.id() + " at " + granted.address();
    } else if (last != null && (last.op().allocates() || last.op().hasSize())) {
      outcome = "refused";
    }
    return new HeapPicture(
        done.size(),
        last == null ? "init(memory)" : call(last.op(), last.id(), last.value()),
        outcome,
        spec.memoryBytes(),
        spec.bankBytes(),
        coarsen(spans(heap)),
        null);
  }

  /** Returns the picture with the fault as its outcome. */
  static HeapPicture marked(HeapPicture picture, Fault fault) {
    return new HeapPicture(
        picture.operation(),
        picture.call(),
        fault.finding().kind().id() + ": " + fault.finding().actual(),
        picture.memoryBytes(),
        picture.bankBytes(),
        picture.spans(),
        fault.offence());
  }

  private static String call(Op op, int id, int value) {
    return switch (op) {
      case ALLOCATE, MUST_ALLOCATE, AGAIN, MERGED, REUSED, FITS -> "allocate(" + value + ")";
      case REALLOCATE, MUST_REALLOCATE -> "reallocate(block " + id + ", " + value + ")";
      case FREE, FREE_IF -> "free(block " + id + ")";
      case TOUCH -> "use block " + id;
      case HOLE_MAP -> "holes()";
      case LARGEST_HOLE -> "allocate(largest of holes()" + offset(value) + ")";
      case COUNT_FRAGMENTS -> "countFragments(each size in holes())";
      case COUNT_GAPS -> "countFragments(sizes around each gap)";
      case QUERY -> "isAllocated(block " + id + offset(value) + ")";
      case QUERY_ADDRESS -> "isAllocated(" + value + ")";
      case POLICY -> "usePolicy(" + Policies.of(value) + ")";
      case LIST_ORDER -> "accept first fit in list order";
      case BANKS_REUSED -> "count the activations";
      case BANKS_SHARED -> "look for a shared bank";
      case BANKS_OFF -> "idle, then count the active banks";
    };
  }

  private static String offset(long value) {
    return value == 0 ? "" : (value < 0 ? " - " : " + ") + Math.abs(value);
  }

  private static List<Span> spans(Heap heap) {
    List<Span> spans = new ArrayList<>();
    int at = 0;
    boolean labelled = heap.blocks.liveCount() <= MAX_SPANS; // More are folded together.
    for (Block block : heap.blocks.byAddress()) {
      addGap(spans, heap.machine, at, block.address());
      spans.add(
          new Span(
              block.address(),
              block.size(),
              Use.PAYLOAD,
              labelled ? String.valueOf(block.id()) : ""));
      at = block.end();
    }
    addGap(spans, heap.machine, at, heap.machine.spec().memoryBytes());
    return spans;
  }

  private static void addGap(List<Span> spans, Machine machine, int start, int end) {
    int bankBytes = machine.spec().bankBytes();
    for (int at = start; at < end; ) {
      int stop = Math.min(end, (at / bankBytes + 1) * bankBytes);
      if (machine.banks().isActive(at / bankBytes)) {
        for (ByteRange written : machine.writtenRuns(at, stop)) {
          extend(spans, at, (int) written.start(), Use.FREE);
          extend(spans, (int) written.start(), (int) written.end(), Use.BOOKKEEPING);
          at = (int) written.end();
        }
        extend(spans, at, stop, Use.FREE);
      } else {
        extend(spans, at, stop, Use.INACTIVE);
      }
      at = stop;
    }
  }

  /** Adds an unlabelled span, joining it to the one before if that has the same use. */
  private static void extend(List<Span> spans, int start, int end, Use use) {
    if (start < end) {
      boolean joins = !spans.isEmpty() && spans.get(spans.size() - 1).use() == use;
      int from = joins ? spans.remove(spans.size() - 1).address() : start;
      spans.add(new Span(from, end - from, use, ""));
    }
  }

  /** Folds neighbours into spans of their commonest use, until few enough are left. */
  private static List<Span> coarsen(List<Span> spans) {
    if (spans.size() <= MAX_SPANS) {
      return spans;
    }
    // The last span is often an untouched expanse, which should not set the scale.
    Span tail = spans.get(spans.size() - 1);
    int cellBytes = tail.address() / (MAX_SPANS / 2 - 1) + 1;
    List<Span> coarse = new ArrayList<>();
    Map<Use, Integer> bytesByUse = new EnumMap<>(Use.class);
    int start = 0;
    for (Span span : spans) {
      if (span.address() - start >= cellBytes
          || span.bytes() >= cellBytes
          || span.address() == tail.address()) {
        if (!bytesByUse.isEmpty()) {
          extend(
              coarse,
              start,
              span.address(),
              Collections.max(bytesByUse.entrySet(), Map.Entry.comparingByValue()).getKey());
        }
        bytesByUse.clear();
        start = span.address();
      }
      bytesByUse.merge(span.use(), span.bytes(), Integer::sum);
    }
    extend(coarse, tail.address(), tail.address() + tail.bytes(), tail.use());
    return coarse;
  }
}
