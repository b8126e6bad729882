package allocgrade.meter;

import allocgrade.Internal;
import java.util.ArrayList;
import java.util.List;

/** The stack at evenly spaced steps of a run. The stride doubles whenever there are too many. */
@Internal
public final class StepSamples {
  private static final int MAX_SAMPLES = 64;

  /** A prime, so that the samples do not fall on the same step of a loop each time. */
  private static final int FIRST_STRIDE = 509;

  private final List<Throwable> stacks = new ArrayList<>();
  private long stride = FIRST_STRIDE;

  /** Returns the stacks, each of which stands for the same number of steps. */
  public List<Throwable> stacks() {
    return stacks;
  }

  /** Takes the samples that are due, and returns the step at which the next one is. */
  long takeUpTo(long steps) {
    while (next() <= steps) {
      stacks.add(new Throwable());
      if (stacks.size() == MAX_SAMPLES) {
        for (int i = MAX_SAMPLES - 2; i >= 0; i -= 2) {
          stacks.remove(i);
        }
        stride *= 2;
      }
    }
    return next();
  }

  long next() {
    return (stacks.size() + 1) * stride;
  }
}
