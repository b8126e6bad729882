package allocgrade.meter;

import allocgrade.Internal;
import java.util.function.Supplier;

/**
 * Follows side state through a run. A small state is read after every operation. A larger one takes
 * longer to read, so it is read more seldom, and the cost of an operation stays about the same.
 */
@Internal
public final class SideStatePeak {
  /** For each so many bytes, one operation passes without a reading. */
  private static final int BYTES_PER_SKIP = 512;

  private SideState peak = SideState.NONE;
  private int skips;

  public void afterOperation(Supplier<SideState> current) {
    if (--skips < 0) {
      add(current.get());
    }
  }

  /** Takes a reading, whether or not one is due. */
  public void add(SideState state) {
    skips = (int) Math.min(Integer.MAX_VALUE, state.bytes()) / BYTES_PER_SKIP;
    if (state.bytes() > peak.bytes()) {
      peak = state;
    }
  }

  public SideState peak() {
    return peak;
  }
}
