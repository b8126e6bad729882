package allocgrade.scenario;

import allocgrade.run.Session;
import allocgrade.trace.Operations;

/** Replays a trace file. */
public final class Replay implements Scenario {
  public static final String NAME = "trace";

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public void run(Session session, Settings settings) {
    session.replay(Operations.fromBytes(settings.trace()));
  }
}
