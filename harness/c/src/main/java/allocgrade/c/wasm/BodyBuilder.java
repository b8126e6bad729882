package allocgrade.c.wasm;

import static allocgrade.c.wasm.InvalidModuleException.check;
import static allocgrade.c.wasm.ValueType.I32;
import static allocgrade.c.wasm.ValueType.VOID;

import java.util.ArrayList;
import java.util.List;

/**
 * Checks the types of a function's instructions, and turns its stack and nested blocks into
 * variables and jumps. Each result gets a new variable, so every operand is a variable or constant.
 */
final class BodyBuilder {
  private static final int MAX_STACK = 1000;
  private static final int NONE = -1;

  private final List<ValueType> locals;
  private final int declaredLocals;
  private final List<Node> statements = new ArrayList<>();
  private final List<Node> stack = new ArrayList<>();
  private final List<Scope> scopes = new ArrayList<>();
  private final List<Body.Loop> loops = new ArrayList<>();
  private int labels;
  private String file = "";
  private int line;

  /** A block, loop or if that has not ended yet. */
  private final class Scope {
    final ValueType result;
    final int resultLocal;
    final int stackHeight = stack.size();
    final int label = labels++;
    int elseLabel = NONE;
    int iterateIndex = NONE;
    int firstLine = Integer.MAX_VALUE;
    int lastLine;
    boolean unreachable;

    Scope(ValueType result) {
      this.result = result;
      resultLocal = result == VOID ? NONE : newLocal(result);
    }

    ValueType branchType() {
      return iterateIndex == NONE ? result : VOID;
    }

    void cover(int first, int last) {
      firstLine = Math.min(firstLine, first);
      lastLine = Math.max(lastLine, last);
    }
  }

  private final Scope function;

  BodyBuilder(List<ValueType> declared, ValueType result) {
    locals = new ArrayList<>(declared);
    declaredLocals = declared.size();
    function = new Scope(result);
    scopes.add(function);
  }

  boolean isOpen() {
    return !scopes.isEmpty();
  }

  int depth() {
    return scopes.size();
  }

  Body build() {
    int firstLine = Math.min(function.firstLine, function.lastLine);
    return new Body(file, firstLine, function.lastLine, locals, statements, loops);
  }

  /** Says where the next instruction is from. A line of another file counts as the one before. */
  void moveTo(LineTable.Position position) {
    if (file.isEmpty()) {
      file = position.file();
    }
    if (position.line() > 0 && position.file().equals(file)) {
      line = position.line();
    }
  }

  void push(Node value) {
    check(stack.size() < MAX_STACK, "an expression is too deep");
    stack.add(value);
  }

  /** Returns the type of the latest value; {@code VOID} if there is none. */
  ValueType topType() {
    return stack.size() > scope(0).stackHeight ? stack.get(stack.size() - 1).type() : VOID;
  }

  void apply(Action action, List<ValueType> operandTypes, ValueType result) {
    Node[] operands = new Node[operandTypes.size()];
    for (int i = operands.length - 1; i >= 0; i--) {
      operands[i] = pop(operandTypes.get(i));
    }
    Node node = new Node(action, result, List.of(operands), line);
    if (result == VOID) {
      add(node);
    } else {
      push(save(node));
    }
  }

  void read(int local) {
    push(Node.local(locals.get(local), local));
  }

  void assign(int local) {
    Node value = pop(locals.get(local));
    savePendingReads();
    add(new Action.Assign(local), value);
  }

  void drop() {
    pop(topType());
  }

  void select() {
    Node condition = pop(I32);
    ValueType type = topType();
    if (type == VOID) {
      pop(VOID);
    } else {
      push(condition);
      apply(Action.Plain.SELECT, List.of(type, type, I32), type);
    }
  }

  void beginBlock(ValueType result) {
    savePendingReads();
    scopes.add(new Scope(result));
  }

  /** Jumps back to a loop's start pass an {@code ITERATE}, which the way in skips. */
  void beginLoop(ValueType result) {
    beginBlock(result);
    int start = labels++;
    statements.add(Node.statement(new Action.Jump(start), 0));
    place(scope(0).label);
    scope(0).iterateIndex = statements.size();
    statements.add(Node.statement(Action.Plain.ITERATE, line));
    place(start);
  }

  void beginIf(ValueType result) {
    Node isZero = save(Node.compute(new Numeric("eqz", I32, 1, I32), line, pop(I32)));
    beginBlock(result);
    scope(0).elseLabel = labels++;
    add(new Action.JumpIf(scope(0).elseLabel), isZero);
  }

  void beginElse() {
    Scope scope = scope(0);
    check(scope.elseLabel != NONE, "an else has no if");
    deliverResult(scope);
    add(new Action.Jump(scope.label));
    place(scope.elseLabel);
    scope.elseLabel = NONE;
    scope.unreachable = false;
  }

  void end() {
    Scope scope = scope(0);
    deliverResult(scope);
    scope.unreachable = false;
    if (scope.elseLabel != NONE) {
      check(scope.result == VOID, "an if with a result has no else");
      place(scope.elseLabel);
    }
    if (scope.iterateIndex == NONE) {
      place(scope.label);
    } else if (scope.lastLine > 0) {
      statements.set(scope.iterateIndex, Node.statement(Action.Plain.ITERATE, scope.firstLine));
      loops.add(new Body.Loop(scope.firstLine, scope.lastLine));
    }
    if (scope.result != VOID) {
      read(scope.resultLocal);
    }
    if (scopes.size() == 1) {
      leave();
    } else {
      scope(1).cover(scope.firstLine, scope.lastLine);
    }
    scopes.remove(scopes.size() - 1);
  }

  void branch(int depth) {
    add(new Action.Jump(carryTo(depth)));
    becomeUnreachable();
  }

  void branchIf(int depth) {
    Node condition = pop(I32);
    add(new Action.JumpIf(carryTo(depth)), condition);
  }

  void branchByIndex(List<Integer> depths) {
    Node index = pop(I32);
    add(new Action.Switch(depths.stream().map(this::carryTo).toList()), index);
    becomeUnreachable();
  }

  void leave() {
    apply(
        Action.Plain.RETURN, function.result == VOID ? List.of() : List.of(function.result), VOID);
    becomeUnreachable();
  }

  void trap() {
    add(Action.Plain.TRAP);
    becomeUnreachable();
  }

  /** Hands the latest value to a scope that takes one, and returns the label to jump to. */
  private int carryTo(int depth) {
    Scope target = scope(depth);
    if (target.branchType() != VOID) {
      Node value = pop(target.result);
      add(new Action.Assign(target.resultLocal), value);
      push(value);
    }
    return target.label;
  }

  private void deliverResult(Scope scope) {
    if (scope.result != VOID) {
      add(new Action.Assign(scope.resultLocal), pop(scope.result));
    }
    check(stack.size() == scope.stackHeight, "a block leaves values behind");
  }

  private Node pop(ValueType type) {
    if (stack.size() == scope(0).stackHeight) {
      check(scope(0).unreachable, "an instruction lacks an operand");
      return Node.constant(type, 0);
    }
    check(topType() == type, "an operand has the wrong type");
    return stack.remove(stack.size() - 1);
  }

  private void becomeUnreachable() {
    stack.subList(scope(0).stackHeight, stack.size()).clear();
    scope(0).unreachable = true;
  }

  /** A value that was read from a variable must not change when the variable does. */
  private void savePendingReads() {
    stack.replaceAll(
        value ->
            value.action() instanceof Action.Read read && read.local() < declaredLocals
                ? save(value)
                : value);
  }

  private Node save(Node value) {
    int local = newLocal(value.type());
    add(new Action.Assign(local), value);
    return Node.local(value.type(), local);
  }

  private int newLocal(ValueType type) {
    locals.add(type);
    return locals.size() - 1;
  }

  private void place(int label) {
    statements.add(Node.statement(new Action.Target(label), 0));
  }

  private void add(Action action, Node... operands) {
    add(Node.statement(action, line, operands));
  }

  private void add(Node statement) {
    if (!scope(0).unreachable) {
      statements.add(statement);
      if (line > 0) {
        scope(0).cover(line, line);
      }
    }
  }

  private Scope scope(int depth) {
    return scopes.get(scopes.size() - 1 - depth);
  }
}
