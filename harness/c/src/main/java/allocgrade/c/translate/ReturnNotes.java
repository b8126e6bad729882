package allocgrade.c.translate;

import allocgrade.c.wasm.Action;
import allocgrade.c.wasm.Body;
import allocgrade.c.wasm.Node;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * Makes a function note which {@code return} statement it leaves by. If it has several, clang
 * stores each answer in a hidden variable and jumps to one exit, on the line of the closing brace.
 * The notes then go with those stores.
 */
final class ReturnNotes {
  private ReturnNotes() {}

  /** Adds the notes. The body must still have its frame, and its operands must not be trees. */
  static Body added(Body body) {
    List<Node> statements = body.statements();
    BitSet noted = new BitSet();
    for (int i = 0; i < statements.size(); i++) {
      if (statements.get(i).is(Action.Plain.RETURN)) {
        BitSet stores = storesOfAnswer(statements, i);
        noted.or(stores);
        noted.set(i, stores.isEmpty());
      }
    }
    List<Node> all = new ArrayList<>();
    for (int i = 0; i < statements.size(); i++) {
      if (noted.get(i)) {
        all.add(Node.statement(Action.Plain.NOTE_RETURN, statements.get(i).line()));
      }
      all.add(statements.get(i));
    }
    return body.with(all);
  }

  /** Returns the stores to the hidden variable; none if this is not such a shared exit. */
  private static BitSet storesOfAnswer(List<Node> statements, int exit) {
    List<Node> loads = new ArrayList<>();
    int start = exit;
    for (; start > 0 && !(statements.get(start - 1).action() instanceof Action.Target); start--) {
      Node statement = statements.get(start - 1);
      if (statement.action() instanceof Action.Assign
          && statement.operand(0).action() instanceof Action.Load) {
        loads.add(statement.operand(0));
      }
    }
    BitSet stores = new BitSet();
    if (loads.size() != 1) {
      return stores;
    }
    Action.Load load = (Action.Load) loads.get(0).action();
    Action store = new Action.Store(load.bytes(), load.offset());
    for (int i = 0; i < statements.size(); i++) {
      Node statement = statements.get(i);
      if (statement.is(store) && statement.operand(0).equals(loads.get(0).operand(0))) {
        if (!leadsTo(statements, i + 1, start)) {
          return new BitSet();
        }
        stores.set(i);
      }
    }
    return stores;
  }

  /** Tells whether only labels and one jump lie between two statements. */
  private static boolean leadsTo(List<Node> statements, int from, int to) {
    int at = from;
    if (statements.get(at).action() instanceof Action.Jump jump) {
      at = statements.indexOf(Node.statement(new Action.Target(jump.label()), 0));
    }
    while (statements.get(at).action() instanceof Action.Target) {
      at++;
    }
    return at == to;
  }
}
