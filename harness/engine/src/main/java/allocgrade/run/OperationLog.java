package allocgrade.run;

import allocgrade.finding.Edge;
import allocgrade.plan.MachineSpec;
import allocgrade.trace.Op;
import allocgrade.trace.Operation;
import allocgrade.trace.Operations;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The operations that a run has begun. It counts all, and keeps as many as can be shrunk. */
public final class OperationLog {
  /** The shrinker holds several copies of a trace, and those of a longer one would not fit. */
  public static final int MAX_KEPT = 300_000;

  private static final long GENEROUS_OVERHEAD_BYTES = 64;

  private final Operations kept = new Operations();
  private final BitSet steppedAround = new BitSet();
  private final Set<Edge> edges = EnumSet.noneOf(Edge.class);
  private int size;
  private int idling;
  private boolean reallocates;
  private long requestedBytes;
  private @Nullable Op lastOp;
  private int lastId;
  private int lastValue;

  void add(Op op, int id, int value) {
    lastOp = op;
    lastId = id;
    lastValue = value;
    requestedBytes += op.hasSize() ? Math.max(0, value) + GENEROUS_OVERHEAD_BYTES : 0;
    reallocates |= op.hasSize() && !op.allocates();
    if (size++ < MAX_KEPT) {
      kept.add(op, id, value);
    }
  }

  public int size() {
    return size;
  }

  /** Returns the size, plus the requests and frees that the allocator was left to idle with. */
  public int sizeWithIdling() {
    return size + idling;
  }

  void idled(int operations) {
    idling += operations;
  }

  public Optional<Operation> last() {
    return Optional.ofNullable(lastOp).map(op -> new Operation(op, lastId, lastValue));
  }

  /** Tells whether so much was asked for that even a wasteful allocator could have run out. */
  public boolean mayHaveFilled(MachineSpec machine) {
    return requestedBytes >= machine.moduleBytes() / 8 || lastOp == Op.LARGEST_HOLE;
  }

  public boolean reallocates() {
    return reallocates;
  }

  void met(Edge edge) {
    edges.add(edge);
  }

  /** Returns the edges that the sizes of the requests were at. */
  public Set<Edge> edgesMet() {
    return EnumSet.copyOf(edges);
  }

  /** Notes that the last operation was not made, or that its wrong answer was overlooked. */
  void stepAround() {
    steppedAround.set(size - 1);
  }

  /** Returns the first operations, up to {@link #MAX_KEPT}, without those stepped around. */
  public List<Operation> first(int count) {
    List<Operation> all = kept.toList();
    return IntStream.range(0, count).filter(i -> !steppedAround.get(i)).mapToObj(all::get).toList();
  }
}
