package allocgrade.c.translate;

import allocgrade.c.wasm.Action;
import allocgrade.c.wasm.Body;
import allocgrade.c.wasm.Node;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;

/**
 * Finds the loads whose bytes may well be undefined in correct code. One kind only serves to set a
 * bit field: the word is read, masked, and written back through the very same pointer. The other is
 * a part of a struct that is being assigned, with its padding: the word is stored as it is.
 */
final class HarmlessLoads {
  private static final int MAX_DEPTH = 6;

  private final List<Node> statements;

  /** For the read of each variable that is read once, the statement that assigns it. */
  private final Map<Action, Integer> definitions = new HashMap<>();

  private HarmlessLoads(Body body) {
    statements = new ArrayList<>(body.statements());
  }

  /**
   * Marks the first kind. The body must still have its frame, and its operands must not be trees.
   */
  static Body bitFieldsMarked(Body body, int parameters) {
    return marked(body, parameters, (loads, store) -> loads.follow(store.operand(1), store, 0));
  }

  /**
   * Marks the second kind. Plain variables must have left the frame, so that theirs stay checked.
   */
  static Body copiesMarked(Body body, int parameters) {
    return marked(body, parameters, HarmlessLoads::markIfCopied);
  }

  private static Body marked(Body body, int parameters, BiConsumer<HarmlessLoads, Node> atStore) {
    Uses uses = new Uses(body, parameters);
    HarmlessLoads loads = new HarmlessLoads(body);
    for (int i = 0; i < body.statements().size(); i++) {
      Node statement = body.statements().get(i);
      if (statement.action() instanceof Action.Assign assign) {
        if (uses.isFixed(assign.local()) && uses.reads(assign.local()) == 1) {
          loads.definitions.put(new Action.Read(assign.local()), i);
        }
      } else if (statement.action() instanceof Action.Store) {
        atStore.accept(loads, statement);
      }
    }
    return body.with(loads.statements);
  }

  /** Follows a stored value back through {@code and} and {@code or}. */
  private void follow(Node operand, Node storing, int depth) {
    Integer index = definitions.get(operand.action());
    if (index == null || depth == MAX_DEPTH) {
      return;
    }
    Node value = statements.get(index).operand(0);
    String name =
        value.action() instanceof Action.Compute compute ? compute.operation().name() : "";
    if (name.equals("and")) {
      markIfLoadedFromThere(value.operand(0), storing);
    }
    if (name.equals("and") || name.equals("or")) {
      value.operands().forEach(next -> follow(next, storing, depth + 1));
    }
  }

  private void markIfLoadedFromThere(Node masked, Node storing) {
    Integer index = definitions.get(masked.action());
    if (index == null) {
      return;
    }
    Node value = statements.get(index).operand(0);
    if (value.action() instanceof Action.Load load
        && load.offset() == ((Action.Store) storing.action()).offset()
        && value.operand(0).equals(storing.operand(0))) {
      mark(index, load);
    }
  }

  private void markIfCopied(Node storing) {
    Integer index = definitions.get(storing.operand(1).action());
    if (index != null
        && statements.get(index).operand(0).action() instanceof Action.Load load
        && load.bytes() == ((Action.Store) storing.action()).bytes()) {
      mark(index, load);
    }
  }

  private void mark(int index, Action.Load load) {
    Node value = statements.get(index).operand(0);
    Action peek = new Action.Load(load.bytes(), load.signed(), load.offset(), true);
    Node marked = new Node(peek, value.type(), value.operands(), value.line());
    statements.set(index, statements.get(index).with(List.of(marked)));
  }
}
