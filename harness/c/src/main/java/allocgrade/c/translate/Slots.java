package allocgrade.c.translate;

import allocgrade.c.wasm.Action;
import allocgrade.c.wasm.Body;
import allocgrade.c.wasm.Node;
import allocgrade.c.wasm.ValueType;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * Gives each variable a JVM slot, after slot 0 for the instance. Lasting variables come first, and
 * are valid at every label. Those that are used only up to the next label share the slots above.
 */
final class Slots {
  private static final int NONE = -1;

  private final int[] slots;
  private final List<ValueType> lasting = new ArrayList<>();
  private int count = 1;

  Slots(Body body, int parameters) {
    slots = new int[body.locals().size()];
    Arrays.fill(slots, NONE);
    int[] lastReads = new int[slots.length];
    BitSet lasts = lastingLocals(body, parameters, lastReads);
    for (int local = lasts.nextSetBit(0); local >= 0; local = lasts.nextSetBit(local + 1)) {
      slots[local] = count;
      lasting.add(body.locals().get(local));
      count += Jvm.type(body.locals().get(local)).getSize();
    }
    shareTheRest(body.statements(), lasts, lastReads);
  }

  int of(int local) {
    return slots[local];
  }

  int count() {
    return count;
  }

  /** Returns the types in the lasting slots, parameters first. */
  List<ValueType> lasting() {
    return lasting;
  }

  private static BitSet lastingLocals(Body body, int parameters, int[] lastReads) {
    BitSet lasts = new BitSet();
    lasts.set(0, parameters);
    int[] assignedAt = new int[lastReads.length];
    Arrays.fill(assignedAt, NONE);
    int lastLabel = NONE;
    for (int i = 0; i < body.statements().size(); i++) {
      Node statement = body.statements().get(i);
      for (int local : localsRead(statement)) {
        lastReads[local] = i;
        if (assignedAt[local] <= lastLabel) {
          lasts.set(local);
        }
      }
      if (statement.action() instanceof Action.Target) {
        lastLabel = i;
      } else if (statement.action() instanceof Action.Assign assign) {
        if (assignedAt[assign.local()] != NONE) {
          lasts.set(assign.local());
        }
        assignedAt[assign.local()] = i;
      }
    }
    return lasts;
  }

  private void shareTheRest(List<Node> statements, BitSet lasts, int[] lastReads) {
    Deque<Integer> free = new ArrayDeque<>();
    for (int i = 0; i < statements.size(); i++) {
      Node statement = statements.get(i);
      for (int local : localsRead(statement)) {
        if (!lasts.get(local) && lastReads[local] == i) {
          free.push(slots[local]);
        }
      }
      if (statement.action() instanceof Action.Assign assign && !lasts.get(assign.local())) {
        if (free.isEmpty()) {
          free.push(count);
          count += 2;
        }
        slots[assign.local()] = free.pop();
      }
    }
  }

  private static Set<Integer> localsRead(Node statement) {
    Set<Integer> locals = new LinkedHashSet<>();
    statement.forEach(
        node -> {
          if (node.action() instanceof Action.Read read) {
            locals.add(read.local());
          }
        });
    return locals;
  }
}
