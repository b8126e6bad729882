package allocgrade.run;

import allocgrade.finding.FindingKind;
import allocgrade.observe.Accesses;
import allocgrade.observe.RunRecord;
import allocgrade.plan.MachineSpec;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How a run ended.
 *
 * @param failure what ended it early, if anything did
 * @param warning the first uninitialised read, unless the failure is about one
 * @param operations all that were begun, so the last is the one that failed
 */
public record Outcome(
    MachineSpec machine,
    @Nullable Fault failure,
    @Nullable Fault warning,
    OperationLog operations,
    Map<String, Double> measures,
    Map<String, List<Double>> series,
    Recorder recorder,
    Accesses accesses) {

  /** Returns the failure or the warning, whichever is of this kind. */
  public Optional<Fault> fault(FindingKind kind) {
    return Stream.of(failure, warning)
        .filter(f -> f != null && f.finding().kind() == kind)
        .findFirst();
  }

  public RunRecord toRecord(String probeId) {
    return new RunRecord(
        probeId,
        failure == null ? null : failure.finding(),
        warning == null ? null : warning.finding(),
        measures,
        series,
        recorder.timeline(),
        recorder.holeMaps(),
        recorder.pictures(),
        accesses,
        null,
        recorder.profile());
  }
}
