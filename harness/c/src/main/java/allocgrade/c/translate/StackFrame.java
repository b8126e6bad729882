package allocgrade.c.translate;

import static allocgrade.c.wasm.ValueType.I32;
import static allocgrade.c.wasm.ValueType.I64;

import allocgrade.c.wasm.Action;
import allocgrade.c.wasm.Body;
import allocgrade.c.wasm.Node;
import allocgrade.c.wasm.Numeric;
import allocgrade.c.wasm.ValueType;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * Unoptimised code keeps every C variable in a frame on the program's stack. If a function never
 * takes the address of one, this turns them all into JVM variables, which are many times faster.
 */
final class StackFrame {
  private static final int NONE = -1;

  /** A variable in the frame. Integers under 8 bytes are held in an {@code I32}. */
  private record Slot(int bytes, Node variable) {}

  private final List<ValueType> locals;
  private final Uses uses;
  private final NavigableMap<Long, Slot> slots = new TreeMap<>();
  private int oldTop = NONE;
  private int base = NONE;
  private int restoredTop = NONE;
  private long frameBytes;
  private boolean mustStay;

  private StackFrame(Body body, int parameters) {
    locals = new ArrayList<>(body.locals());
    uses = new Uses(body, parameters);
  }

  /** Returns the body without its frame, or else unchanged. Its operands must not be trees yet. */
  static Body removed(Body body, int parameters) {
    StackFrame frame = new StackFrame(body, parameters);
    List<Node> statements = new ArrayList<>();
    for (Node statement : body.statements()) {
      if (!frame.managesFrame(statement)) {
        statements.add(frame.rewritten(statement));
      }
      if (frame.mustStay) {
        return body;
      }
    }
    return body.with(frame.locals, statements);
  }

  /** Recognises the prologue, which sets the base, and each epilogue. */
  private boolean managesFrame(Node statement) {
    if (statement.is(Action.Plain.WRITE_STACK_POINTER)) {
      return reads(statement.operand(0), base) || reads(statement.operand(0), restoredTop);
    }
    if (!(statement.action() instanceof Action.Assign assign) || !uses.isFixed(assign.local())) {
      return false;
    }
    Node value = statement.operand(0);
    boolean readOnce = uses.reads(assign.local()) == 1;
    if (oldTop == NONE && readOnce && value.is(Action.Plain.READ_STACK_POINTER)) {
      oldTop = assign.local();
      return true;
    }
    if (value.action() instanceof Action.Compute compute
        && value.operands().size() == 2
        && value.operand(1).action() instanceof Action.Constant constant) {
      String name = compute.operation().name();
      if (name.equals("sub") && reads(value.operand(0), oldTop)) {
        base = assign.local();
        frameBytes = constant.bits();
        return true;
      }
      if (name.equals("add")
          && reads(value.operand(0), base)
          && constant.bits() == frameBytes
          && readOnce) {
        restoredTop = assign.local();
        return true;
      }
    }
    return false;
  }

  private Node rewritten(Node node) {
    if (node.action() instanceof Action.Load load && reads(node.operand(0), base)) {
      return widened(variable(load.offset(), load.bytes(), node.type()), load, node.type());
    }
    if (node.action() instanceof Action.Store store && reads(node.operand(0), base)) {
      Node value = rewritten(node.operand(1));
      Node variable = variable(store.offset(), store.bytes(), value.type());
      Action assign = new Action.Assign(((Action.Read) variable.action()).local());
      boolean wraps = value.type() != variable.type();
      return Node.statement(assign, node.line(), wraps ? unary("wrap", value, I32) : value);
    }
    mustStay |=
        reads(node, base)
            || reads(node, oldTop)
            || reads(node, restoredTop)
            || node.is(Action.Plain.READ_STACK_POINTER)
            || node.is(Action.Plain.WRITE_STACK_POINTER);
    List<Node> operands = new ArrayList<>(node.operands().size());
    for (Node operand : node.operands()) {
      operands.add(rewritten(operand));
    }
    return node.with(operands);
  }

  private Node variable(long offset, int bytes, ValueType accessed) {
    ValueType type = accessed == I64 && bytes < Long.BYTES ? I32 : accessed;
    Map.Entry<Long, Slot> below = slots.lowerEntry(offset + bytes);
    if (below == null || below.getKey() + below.getValue().bytes() <= offset) {
      locals.add(type);
      Node variable = Node.local(type, locals.size() - 1);
      slots.put(offset, new Slot(bytes, variable));
      return variable;
    }
    Slot slot = below.getValue();
    // Otherwise it is part of a union, or of a struct that is copied whole.
    mustStay |= below.getKey() != offset || slot.bytes() != bytes || slot.variable().type() != type;
    return slot.variable();
  }

  private static Node widened(Node variable, Action.Load load, ValueType type) {
    Node value = variable;
    if (load.bytes() < Integer.BYTES) {
      int bits = Byte.SIZE * load.bytes();
      value =
          load.signed()
              ? unary("extend" + bits + "_s", value, I32)
              : Node.compute(
                  new Numeric("and", I32, 2, I32), 0, value, Node.constant(I32, (1L << bits) - 1));
    }
    return value.type() == type
        ? value
        : unary(load.signed() ? "extend_s" : "extend_u", value, type);
  }

  private static Node unary(String name, Node operand, ValueType result) {
    return Node.compute(new Numeric(name, operand.type(), 1, result), 0, operand);
  }

  private static boolean reads(Node node, int local) {
    return node.action() instanceof Action.Read read && read.local() == local;
  }
}
