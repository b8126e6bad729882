package allocgrade.c.translate;

import allocgrade.c.wasm.Action;
import allocgrade.c.wasm.Body;
import allocgrade.c.wasm.Node;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Undoes the clutter of unoptimised code, in which every value passes through variables of its own.
 * No load, store or call is ever dropped, repeated or moved past another.
 */
final class Simplifier {
  private static final int MAX_TREE_NODES = 60;

  private Simplifier() {}

  /** Drops labels that nothing jumps to, and statements that nothing leads to. */
  static Body withoutDeadCode(Body body) {
    BitSet wanted = new BitSet();
    body.statements().forEach(statement -> statement.targets().forEach(wanted::set));
    List<Node> kept = new ArrayList<>();
    boolean reachable = true;
    for (Node statement : body.statements()) {
      if (statement.action() instanceof Action.Target target) {
        if (wanted.get(target.label())) {
          kept.add(statement);
          reachable = true;
        }
      } else if (reachable) {
        kept.add(statement);
        reachable = !statement.leaves();
      }
    }
    return body.with(kept);
  }

  /** Replaces each variable that only ever holds a constant, or a copy of another, by that. */
  static Body withoutCopies(Body body, int parameters) {
    Uses uses = new Uses(body, parameters);
    Map<Integer, Node> originals = new HashMap<>();
    // A stretch has no label or jump in it. The first one, number 0, runs only once.
    int[] stretchOf = new int[body.locals().size()];
    int stretch = 0;
    List<Node> kept = new ArrayList<>();
    for (Node original : body.statements()) {
      Node statement = substituted(original, originals);
      if (statement.action() instanceof Action.Assign assign && uses.isFixed(assign.local())) {
        stretchOf[assign.local()] = stretch;
        Action value = statement.operand(0).action();
        if (value instanceof Action.Constant
            || (value instanceof Action.Read read
                && uses.isFixed(read.local())
                && (stretchOf[read.local()] == 0 || stretchOf[read.local()] == stretch))) {
          originals.put(assign.local(), statement.operand(0));
          continue;
        }
      } else if (statement.action() instanceof Action.Target || !statement.targets().isEmpty()) {
        stretch++;
      }
      kept.add(statement);
    }
    return body.with(kept);
  }

  private static Node substituted(Node node, Map<Integer, Node> originals) {
    if (node.action() instanceof Action.Read read) {
      return originals.getOrDefault(read.local(), node);
    }
    List<Node> operands = new ArrayList<>(node.operands().size());
    for (Node operand : node.operands()) {
      operands.add(substituted(operand, originals));
    }
    return node.with(operands);
  }

  /** Moves each value that is used once, by the very next statement, into that statement. */
  static Body withTrees(Body body, int parameters) {
    Uses uses = new Uses(body, parameters);
    List<Node> done = new ArrayList<>();
    for (Node statement : body.statements()) {
      Node folded = fold(statement, done, uses);
      if (folded.action() instanceof Action.Assign assign && uses.reads(assign.local()) == 0) {
        folded = Node.statement(Action.Plain.DISCARD, folded.line(), folded.operand(0));
      }
      done.add(folded);
    }
    return body.with(done);
  }

  /** Goes against the order of evaluation, and takes definitions off the end of {@code done}. */
  private static Node fold(Node node, List<Node> done, Uses uses) {
    if (node.action() instanceof Action.Read read && !done.isEmpty()) {
      Node last = done.get(done.size() - 1);
      boolean folds =
          last.action() instanceof Action.Assign assign
              && assign.local() == read.local()
              && uses.isFixed(read.local())
              && uses.reads(read.local()) == 1
              && last.size() <= MAX_TREE_NODES;
      return folds ? done.remove(done.size() - 1).operand(0) : node;
    }
    Node[] operands = new Node[node.operands().size()];
    for (int i = operands.length - 1; i >= 0; i--) {
      operands[i] = fold(node.operand(i), done, uses);
    }
    return node.with(List.of(operands));
  }
}
