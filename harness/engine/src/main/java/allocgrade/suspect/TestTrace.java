package allocgrade.suspect;

import allocgrade.plan.MachineSpec;
import allocgrade.trace.Operation;
import java.util.List;

/**
 * A short trace to try code on.
 *
 * @param minGrants an edit that is granted fewer requests avoids the trouble, and does not mend it
 */
record TestTrace(MachineSpec machine, List<Operation> operations, int minGrants) {
  TestTrace expecting(int grants) {
    return new TestTrace(machine, operations, grants);
  }
}
