package allocgrade.c.translate;

import allocgrade.c.wasm.Action;
import allocgrade.c.wasm.Body;
import allocgrade.c.wasm.Node;
import java.util.Arrays;
import java.util.BitSet;

/** How often each variable of a function is assigned and read. */
final class Uses {
  private final int[] assignments;
  private final int[] reads;
  private final BitSet readFirst = new BitSet();

  /** Counts them. A parameter is assigned once by the call. */
  Uses(Body body, int parameters) {
    assignments = new int[body.locals().size()];
    reads = new int[assignments.length];
    Arrays.fill(assignments, 0, parameters, 1);
    for (Node statement : body.statements()) {
      statement.forEach(this::count);
    }
  }

  private void count(Node node) {
    if (node.action() instanceof Action.Assign assign) {
      assignments[assign.local()]++;
    } else if (node.action() instanceof Action.Read read) {
      reads[read.local()]++;
      if (assignments[read.local()] == 0) {
        readFirst.set(read.local());
      }
    }
  }

  /** Tells whether the variable is assigned in one place, above all of its reads. */
  boolean isFixed(int local) {
    return assignments[local] == 1 && !readFirst.get(local);
  }

  int reads(int local) {
    return reads[local];
  }
}
