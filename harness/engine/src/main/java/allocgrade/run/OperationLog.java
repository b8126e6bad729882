package allocgrade.run;

import allocgrade.trace.Op;
import allocgrade.trace.Operation;
import allocgrade.trace.Operations;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The operations that a run has begun. It counts all, and keeps as many as can be shrunk. */
public final class OperationLog {
  /** The shrinker holds several copies of a trace, and those of a longer one would not fit. */
  public static final int MAX_KEPT = 300_000;

  private final Operations kept = new Operations();
  private int size;
  private @Nullable Operation last;

  void add(Op op, int id, int value) {
    last = new Operation(op, id, value);
    if (size++ < MAX_KEPT) {
      kept.add(op, id, value);
    }
  }

  public int size() {
    return size;
  }

  Optional<Operation> last() {
    return Optional.ofNullable(last);
  }

  /** Returns the first {@code count} operations, which must be at most {@link #MAX_KEPT}. */
  public List<Operation> first(int count) {
    return kept.toList().subList(0, count);
  }
}
