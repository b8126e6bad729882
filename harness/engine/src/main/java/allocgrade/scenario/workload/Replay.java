package allocgrade.scenario.workload;

import allocgrade.run.Session;
import allocgrade.scenario.Actions;
import allocgrade.scenario.Scenario;
import allocgrade.scenario.Setting;
import allocgrade.scenario.Settings;
import allocgrade.trace.Op;
import allocgrade.trace.Operations;
import java.util.List;

/** Replays a trace file. */
public final class Replay implements Scenario {
  public static final String NAME = "trace";

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(Actions.MUST_GRANT);
  }

  @Override
  public void run(Session session, Settings settings) {
    Operations trace = Operations.fromBytes(settings.trace());
    session.replay(settings.get(Actions.MUST_GRANT) ? demanding(trace) : trace);
  }

  /** Forbids refusing the trace's plain requests, bar those of a size that has to be refused. */
  private static Operations demanding(Operations trace) {
    Operations demands = new Operations();
    trace.forEach((op, id, value) -> demands.add(value > 0 ? demand(op) : op, id, value));
    return demands;
  }

  private static Op demand(Op op) {
    return switch (op) {
      case ALLOCATE -> Op.MUST_ALLOCATE;
      case REALLOCATE -> Op.MUST_REALLOCATE;
      default -> op;
    };
  }
}
