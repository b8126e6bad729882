package allocgrade.observe;

import allocgrade.finding.Finding;
import allocgrade.finding.HeapPicture;
import allocgrade.meter.SideState;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What one probe showed.
 *
 * @param failure what ended the run early, if anything did
 * @param warning a slip that the run survived: a wrong answer to a request that it only had to
 *     refuse, or else its first uninitialised read
 * @param measures finite values by name, sorted; after a failure, of the run so far
 * @param series named lists of numbers that a scenario adds, such as histograms; sorted by name
 * @param timeline at most {@link #MOST_SAMPLES} evenly spaced samples, if the probe asked for them
 * @param holeMaps the hole sizes at each {@code m} of a replay
 * @param pictures a bounded choice of moments of a replay, the last operation last
 * @param sideState the peak of side state in words, if the rubric caps it; a finding only where
 *     scoring sees that it is over the limit
 * @param profile where the bytes and steps went, if the plan asked for that and the run ended well
 */
public record RunRecord(
    String probeId,
    @Nullable Finding failure,
    @Nullable Finding warning,
    Map<String, Double> measures,
    Map<String, List<Double>> series,
    List<Sample> timeline,
    List<List<Integer>> holeMaps,
    List<HeapPicture> pictures,
    Accesses accesses,
    @Nullable Finding sideState,
    @Nullable Profile profile) {
  public static final int MOST_SAMPLES = 128;

  /** Makes a record that says nothing of accesses and side state. */
  public RunRecord(
      String probeId,
      @Nullable Finding failure,
      @Nullable Finding warning,
      Map<String, Double> measures,
      Map<String, List<Double>> series,
      List<Sample> timeline,
      List<List<Integer>> holeMaps,
      List<HeapPicture> pictures) {
    this(
        probeId,
        failure,
        warning,
        measures,
        series,
        timeline,
        holeMaps,
        pictures,
        Accesses.NONE,
        null,
        null);
  }

  /** Returns the record of a run of which nothing is known but its failure. */
  public static RunRecord failed(String probeId, Finding failure) {
    return new RunRecord(
        probeId, failure, null, Map.of(), Map.of(), List.of(), List.of(), List.of());
  }

  public RunRecord withFindings(@Nullable Finding newFailure, @Nullable Finding newWarning) {
    return new RunRecord(
        probeId,
        newFailure,
        newWarning,
        measures,
        series,
        timeline,
        holeMaps,
        pictures,
        accesses,
        sideState,
        profile);
  }

  public RunRecord withSideState(long bytes, Finding inWords) {
    Map<String, Double> all = new TreeMap<>(measures);
    all.put(SideState.MEASURE, (double) bytes);
    return new RunRecord(
        probeId, failure, warning, all, series, timeline, holeMaps, pictures, accesses, inWords,
        profile);
  }

  /** Returns the warning and the failure, as far as there are any, in the order they happened. */
  public List<Finding> findings() {
    return warning == null && failure == null
        ? List.of()
        : Stream.of(warning, failure).filter(Objects::nonNull).toList();
  }
}
