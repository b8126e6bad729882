package allocgrade.observe;

import allocgrade.finding.Finding;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * All that a worker saw of one hand-in.
 *
 * @param blockers why nothing could be run ({@code compile-error}, {@code no-allocator}), or empty
 * @param runs in the plan's order, without the probes whose needs were not met
 * @param output what the student's code printed, capped
 * @param nearMiss what one small edit would change, if the plan asked for that and one was found
 */
public record Observations(
    List<Finding> blockers,
    BuildFacts build,
    List<RunRecord> runs,
    String output,
    @Nullable NearMiss nearMiss) {

  public Observations(
      List<Finding> blockers, BuildFacts build, List<RunRecord> runs, String output) {
    this(blockers, build, runs, output, null);
  }

  /** Returns the observations of a hand-in that could not be run. */
  public static Observations blocked(List<Finding> blockers) {
    return new Observations(blockers, BuildFacts.NONE, List.of(), "");
  }

  public Optional<RunRecord> run(String probeId) {
    for (RunRecord run : runs) {
      if (run.probeId().equals(probeId)) {
        return Optional.of(run);
      }
    }
    return Optional.empty();
  }
}
