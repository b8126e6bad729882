package allocgrade.compare;

import allocgrade.io.InputException;
import allocgrade.io.UserSetting;
import allocgrade.plan.Probe;
import allocgrade.scenario.workload.Replay;
import java.util.List;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * The seeds that each workload is run on.
 *
 * @param first where they start; null for the workload's own seed, whose run is the graded one
 */
public record Seeds(int count, @Nullable Long first) {
  public static final int MAX_COUNT = 1000;

  public Seeds {
    if (count < 1 || count > MAX_COUNT) {
      throw new InputException(
          UserSetting.SEEDS + " takes a number from 1 to " + MAX_COUNT + ", not " + count + ".");
    }
  }

  /** A trace draws nothing, so one run of it is enough. */
  List<Long> of(Probe probe) {
    long start = first == null ? probe.seed() : first;
    return LongStream.range(0, probe.scenario().equals(Replay.NAME) ? 1 : count)
        .mapToObj(offset -> start + offset)
        .toList();
  }
}
