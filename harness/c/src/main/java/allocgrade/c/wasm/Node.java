package allocgrade.c.wasm;

import java.util.List;
import java.util.function.Consumer;

/**
 * A statement or an expression: its operands are evaluated in order, and then its action.
 *
 * @param line in the function's source file; 0 if unknown
 */
public record Node(Action action, ValueType type, List<Node> operands, int line) {
  public static Node statement(Action action, int line, Node... operands) {
    return new Node(action, ValueType.VOID, List.of(operands), line);
  }

  public static Node constant(ValueType type, long bits) {
    return new Node(new Action.Constant(bits), type, List.of(), 0);
  }

  public static Node local(ValueType type, int local) {
    return new Node(new Action.Read(local), type, List.of(), 0);
  }

  public static Node compute(Numeric operation, int line, Node... operands) {
    return new Node(new Action.Compute(operation), operation.result(), List.of(operands), line);
  }

  public Node operand(int index) {
    return operands.get(index);
  }

  public Node with(List<Node> newOperands) {
    return new Node(action, type, newOperands, line);
  }

  public boolean is(Action other) {
    return action.equals(other);
  }

  /** Tells whether the next statement can only be reached by a jump. */
  public boolean leaves() {
    return action instanceof Action.Jump
        || action instanceof Action.Switch
        || is(Action.Plain.RETURN)
        || is(Action.Plain.TRAP);
  }

  /** Returns the labels that it may jump to. */
  public List<Integer> targets() {
    if (action instanceof Action.Jump jump) {
      return List.of(jump.label());
    }
    if (action instanceof Action.JumpIf jump) {
      return List.of(jump.label());
    }
    return action instanceof Action.Switch choice ? choice.labels() : List.of();
  }

  /** Returns the number of nodes in this tree. */
  public int size() {
    int size = 1;
    for (Node operand : operands) {
      size += operand.size();
    }
    return size;
  }

  /** Visits this tree's nodes in the order of evaluation. */
  public void forEach(Consumer<Node> visitor) {
    for (Node operand : operands) {
      operand.forEach(visitor);
    }
    visitor.accept(this);
  }
}
