package allocgrade.plan;

import allocgrade.spi.Policy;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One run of a fresh allocator through a workload or a check.
 *
 * @param id unique within its plan, and readable: reports show it
 * @param scenario the name of the workload type or check
 * @param settings the scenario's settings, as they were typed, sorted by name
 * @param policy what {@code usePolicy} is called with after {@code init}, if anything
 * @param trace the operations to replay, packed, if the scenario replays a trace; else empty
 * @param needs ids of earlier probes; unless they all ran without a failure, this one is not run
 */
@SuppressWarnings("ArrayRecordComponent") // A trace can be megabytes; probes are told apart by id.
public record Probe(
    String id,
    String scenario,
    MachineSpec machine,
    long seed,
    Map<String, String> settings,
    @Nullable Policy policy,
    byte[] trace,
    Detail detail,
    List<String> needs) {

  /** How much a run records besides its measures and findings. */
  public enum Detail {
    /** Nothing more. */
    NONE,
    /** A timeline, for charts. */
    TIMELINE,
    /** A timeline, the hole maps and heap pictures; its findings are not shrunk. */
    REPLAY
  }
}
