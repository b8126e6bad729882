package allocgrade.c.translate;

import static java.util.Objects.requireNonNull;

import allocgrade.c.runtime.Image;
import allocgrade.c.runtime.Operators;
import allocgrade.c.wasm.Action;
import allocgrade.c.wasm.InvalidModuleException;
import allocgrade.c.wasm.Node;
import allocgrade.c.wasm.Signature;
import allocgrade.c.wasm.ValueType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.InstructionAdapter;

/**
 * Writes a function that is too large for one method. Its statements go into parts, and its
 * variables into a {@code long[]}. A part returns the label to go on from, and the function's own
 * method calls the part that has it.
 */
final class SplitFunction {
  private static final int NODES_PER_PART = 400;
  private static final int LABEL_BITS = 20;
  private static final int DONE = -1;

  /** Slot 0 is the instance's in a whole function, so here it is free to hold the result. */
  private static final int RESULT = 0;

  private static final Type VARIABLES = Type.getType(long[].class);
  private static final String PART =
      Type.getMethodDescriptor(Type.INT_TYPE, Jvm.INSTANCE, VARIABLES, Type.INT_TYPE);

  private final ClassVisitor owner;
  private final StatementWriter.Source source;
  private final Image.Routine routine;
  private final List<List<Node>> parts = new ArrayList<>();

  /** For each label, its part's number in the high bits and a serial number in the low ones. */
  private final Map<Integer, Integer> entries = new HashMap<>();

  SplitFunction(ClassVisitor owner, StatementWriter.Source source) {
    this.owner = owner;
    this.source = source;
    routine = source.linkage().routine(source.index());
  }

  void writeAll(MethodVisitor method) {
    cut();
    for (int part = 0; part < parts.size(); part++) {
      new Part(part).writeAll();
    }
    writeDriver(new InstructionAdapter(method));
  }

  /** Each part starts with a label of its own, which is negative, and ends by leaving. */
  private void cut() {
    List<Node> part = beginPart();
    int nodes = 0;
    for (Node statement : source.body().statements()) {
      if (nodes >= NODES_PER_PART) {
        if (!part.get(part.size() - 1).leaves()) {
          part.add(Node.statement(new Action.Jump(~parts.size()), 0));
        }
        part = beginPart();
        nodes = 0;
      }
      add(part, statement);
      nodes += statement.size() + statement.targets().size();
    }
    InvalidModuleException.check(
        entries.size() < 1 << LABEL_BITS && parts.size() < 1 << (Integer.SIZE - 1 - LABEL_BITS),
        "a function is too long");
  }

  private List<Node> beginPart() {
    List<Node> part = new ArrayList<>();
    Node start = Node.statement(new Action.Target(~parts.size()), 0);
    parts.add(part);
    add(part, start);
    return part;
  }

  private void add(List<Node> part, Node statement) {
    if (statement.action() instanceof Action.Target target) {
      entries.put(target.label(), (parts.size() - 1) << LABEL_BITS | entries.size());
    }
    part.add(statement);
  }

  private int entry(int label) {
    return requireNonNull(entries.get(label));
  }

  private void writeDriver(InstructionAdapter code) {
    Signature signature = source.signature();
    int variables = Jvm.slot(signature, signature.parameters().size());
    int next = variables + 1;
    code.visitCode();
    source.enter(code);
    code.iconst(source.slots().count());
    code.newarray(Type.LONG_TYPE);
    code.store(variables, VARIABLES);
    for (int i = 0; i < signature.parameters().size(); i++) {
      ValueType type = signature.parameters().get(i);
      code.load(Jvm.slot(signature, i), Jvm.type(type));
      put(code, variables, Jvm.slot(signature, i), type);
    }
    code.iconst(entry(~0));
    code.store(next, Type.INT_TYPE);

    Label again = new Label();
    Label done = new Label();
    Label[] calls = Stream.generate(Label::new).limit(parts.size()).toArray(Label[]::new);
    code.mark(again);
    Object[] added = {VARIABLES.getDescriptor(), Opcodes.INTEGER};
    code.visitFrame(Opcodes.F_APPEND, added.length, added, 0, null);
    code.load(next, Type.INT_TYPE);
    code.iconst(LABEL_BITS);
    code.shr(Type.INT_TYPE);
    code.tableswitch(0, calls.length - 1, done, calls);
    for (int part = 0; part < calls.length; part++) {
      Jvm.place(code, calls[part]);
      code.load(0, Jvm.INSTANCE);
      code.load(variables, VARIABLES);
      code.load(next, Type.INT_TYPE);
      code.invokestatic(routine.owner(), routine.partName(part), PART, false);
      code.store(next, Type.INT_TYPE);
      code.goTo(again);
    }
    Jvm.place(code, done);
    if (signature.result() != ValueType.VOID) {
      get(code, variables, RESULT, signature.result());
    }
    source.leave(code);
    code.visitMaxs(0, 0);
  }

  private static void get(InstructionAdapter code, int variables, int slot, ValueType type) {
    code.load(variables, VARIABLES);
    code.iconst(slot);
    code.aload(Type.LONG_TYPE);
    code.cast(Type.LONG_TYPE, Jvm.bitsOf(type));
    Jvm.fromBits(code, type);
  }

  private static void put(InstructionAdapter code, int variables, int slot, ValueType type) {
    code.cast(Jvm.toBits(code, type), Type.LONG_TYPE);
    code.load(variables, VARIABLES);
    code.iconst(slot);
    Jvm.invokeStatic(code, Operators.class, "put", "(J[JI)V");
  }

  private final class Part extends StatementWriter {
    private static final int VARIABLES_SLOT = 1;
    private static final int ENTRY_SLOT = 2;

    private final int number;

    Part(int number) {
      super(
          owner.visitMethod(Jvm.STATIC_METHOD, routine.partName(number), PART, null, null),
          SplitFunction.this.source);
      this.number = number;
    }

    void writeAll() {
      NavigableMap<Integer, Label> own = new TreeMap<>();
      Set<Integer> foreign = new TreeSet<>();
      for (Node statement : parts.get(number)) {
        if (statement.action() instanceof Action.Target target) {
          own.put(entry(target.label()), label(target.label()));
        }
        foreign.addAll(statement.targets());
      }
      foreign.removeIf(label -> own.containsKey(entry(label)));
      code.visitCode();
      code.load(ENTRY_SLOT, Type.INT_TYPE);
      Jvm.choose(code, own, label(~number));
      parts.get(number).forEach(this::write);
      for (int label : foreign) {
        place(label(label));
        code.iconst(entry(label));
        code.areturn(Type.INT_TYPE);
      }
      code.visitMaxs(0, 0);
    }

    @Override
    void read(int slot, ValueType type) {
      get(code, VARIABLES_SLOT, slot, type);
    }

    @Override
    void assign(int slot, ValueType type) {
      put(code, VARIABLES_SLOT, slot, type);
    }

    @Override
    void place(Label label) {
      Jvm.place(code, label);
    }

    @Override
    void leave() {
      if (source.signature().result() != ValueType.VOID) {
        assign(RESULT, source.signature().result());
      }
      code.iconst(DONE);
      code.areturn(Type.INT_TYPE);
    }
  }
}
