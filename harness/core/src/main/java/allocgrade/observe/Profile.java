package allocgrade.observe;

import allocgrade.finding.SourceLocation;
import java.util.List;

/**
 * Where the bytes and the steps of a run went. The bytes are those at the moment when the most
 * payload was live, and add up to the run's footprint.
 *
 * @param overheadBytes headers and padding: gaps between blocks that are too narrow to be holes
 * @param steps a sample of the steps, the largest share first; empty for a very short run
 */
public record Profile(
    long payloadBytes, long overheadBytes, long holeBytes, List<StepShare> steps) {
  /**
   * The steps of one method, with those of the small methods that its loops call.
   *
   * @param first the first line on which a step was sampled
   * @param lastLine the last such line
   * @param percent to the nearest 5
   */
  public record StepShare(String method, SourceLocation first, int lastLine, int percent) {}
}
