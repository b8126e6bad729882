package allocgrade.c.translate;

import allocgrade.c.runtime.AddressSpace;
import allocgrade.c.runtime.Instance;
import allocgrade.c.runtime.Operators;
import allocgrade.c.wasm.Action;
import allocgrade.c.wasm.Body;
import allocgrade.c.wasm.Node;
import allocgrade.c.wasm.Signature;
import allocgrade.c.wasm.ValueType;
import allocgrade.meter.Meter;
import java.util.HashMap;
import java.util.Map;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.InstructionAdapter;

/** Writes statements as bytecode. Subclasses say where variables live, and how to leave. */
abstract class StatementWriter {
  private static final Map<Integer, String> WIDTHS =
      Map.of(1, "Byte", 2, "Short", 4, "Int", 8, "Long");

  final InstructionAdapter code;
  final Source source;
  private final Map<Integer, Label> labels = new HashMap<>();
  private int line;

  /**
   * A function that is ready to be written.
   *
   * @param index its place among the module's functions
   */
  record Source(Linkage linkage, int index, Body body, Slots slots, boolean mayRecurse) {
    Signature signature() {
      return linkage.signature(index);
    }

    /** Counts the call. Only a function that may recurse needs to keep track of its depth. */
    void enter(InstructionAdapter code) {
      if (mayRecurse) {
        code.load(0, Jvm.INSTANCE);
        code.iconst(index);
        Jvm.invoke(code, Instance.class, "enter", "(I)V");
      } else {
        Jvm.part(code, Meter.class);
        Jvm.invoke(code, Meter.class, "call", "()V");
      }
    }

    void leave(InstructionAdapter code) {
      if (mayRecurse) {
        code.load(0, Jvm.INSTANCE);
        Jvm.invoke(code, Instance.class, "leave", "()V");
      }
      code.areturn(Jvm.type(signature().result()));
    }
  }

  StatementWriter(MethodVisitor method, Source source) {
    this.code = new InstructionAdapter(method);
    this.source = source;
  }

  abstract void read(int slot, ValueType type);

  abstract void assign(int slot, ValueType type);

  abstract void place(Label label);

  /** Returns from the function, whose result is on the stack. */
  abstract void leave();

  Label label(int id) {
    return labels.computeIfAbsent(id, unused -> new Label());
  }

  void markLine(int next) {
    if (next > 0 && next != line) {
      Label here = new Label();
      code.mark(here);
      code.visitLineNumber(next, here);
      line = next;
    }
  }

  void write(Node node) {
    Action action = node.action();
    if (action instanceof Action.Constant constant) {
      Jvm.constant(code, node.type(), constant.bits());
    } else if (action instanceof Action.Read read) {
      read(source.slots().of(read.local()), node.type());
    } else if (action instanceof Action.Assign assign) {
      operands(node);
      assign(source.slots().of(assign.local()), node.operand(0).type());
    } else if (action instanceof Action.Compute compute) {
      operands(node);
      new Arithmetic(code, compute.operation()).compute();
    } else if (action instanceof Action.Load load) {
      load(node, load);
    } else if (action instanceof Action.Store store) {
      store(node, store);
    } else if (action instanceof Action.Call call) {
      code.load(0, Jvm.INSTANCE);
      operands(node);
      source.linkage().call(code, call.function());
    } else if (action instanceof Action.CallIndirect call) {
      code.load(0, Jvm.INSTANCE);
      operands(node);
      Jvm.convert(code, Jvm.type(node.operand(node.operands().size() - 1).type()), Type.LONG_TYPE);
      source.linkage().callPointer(code, call.signature());
    } else if (action instanceof Action.Plain plain) {
      plain(node, plain);
    } else {
      control(node);
    }
  }

  private void operands(Node node) {
    for (Node operand : node.operands()) {
      write(operand);
    }
    markLine(node.line());
  }

  private void control(Node node) {
    Action action = node.action();
    markLine(node.line());
    if (action instanceof Action.Target target) {
      place(label(target.label()));
    } else if (action instanceof Action.Jump jump) {
      code.goTo(label(jump.label()));
    } else if (action instanceof Action.JumpIf jump) {
      jumpIf(node.operand(0), true, label(jump.label()));
    } else {
      operands(node);
      Label[] all = node.targets().stream().map(this::label).toArray(Label[]::new);
      int cases = all.length - 1;
      // The default doubles as a case, since the JVM wants at least one.
      code.tableswitch(0, cases, all[cases], all);
    }
  }

  private void jumpIf(Node condition, boolean wanted, Label target) {
    Node test = withoutMask(condition);
    if (!(test.action() instanceof Action.Compute compute && isTest(test))) {
      write(test);
      code.visitJumpInsn(wanted ? Opcodes.IFNE : Opcodes.IFEQ, target);
    } else if (compute.operation().name().equals("eqz")
        && test.operand(0).type() == ValueType.I32) {
      jumpIf(test.operand(0), !wanted, target);
    } else {
      operands(test);
      new Arithmetic(code, compute.operation()).jumpIf(wanted, target);
    }
  }

  /** Unoptimised code masks the outcome of each comparison with 1, which changes nothing. */
  private static Node withoutMask(Node node) {
    boolean masked =
        node.action() instanceof Action.Compute compute
            && compute.operation().name().equals("and")
            && node.operand(1).is(new Action.Constant(1))
            && isTest(node.operand(0));
    return masked ? node.operand(0) : node;
  }

  private static boolean isTest(Node node) {
    return node.action() instanceof Action.Compute compute
        && Arithmetic.isComparison(compute.operation());
  }

  private void plain(Node node, Action.Plain action) {
    switch (action) {
      case READ_STACK_POINTER -> {
        Jvm.part(code, AddressSpace.class);
        Jvm.invoke(code, AddressSpace.class, "stackPointer", "()J");
        Jvm.convert(code, Type.LONG_TYPE, Jvm.type(node.type()));
      }
      case WRITE_STACK_POINTER -> {
        address(node, 0);
        markLine(node.line());
        Jvm.invoke(code, AddressSpace.class, "moveStackPointer", "(J)V");
      }
      case SELECT -> {
        operands(node);
        Type type = Jvm.type(node.type());
        String descriptor = Type.getMethodDescriptor(type, type, type, Type.INT_TYPE);
        Jvm.invokeStatic(code, Operators.class, "select", descriptor);
      }
      case DISCARD -> {
        operands(node);
        Jvm.convert(code, Jvm.type(node.operand(0).type()), Type.VOID_TYPE);
      }
      case RETURN -> {
        operands(node);
        leave();
      }
      case TRAP -> {
        markLine(node.line());
        Jvm.fail(code, "trapped", source.index());
      }
      case ITERATE -> {
        markLine(node.line());
        Jvm.part(code, Meter.class);
        Jvm.invoke(code, Meter.class, "step", "()V");
      }
      case NOTE_RETURN -> {
        code.load(0, Jvm.INSTANCE);
        code.iconst(source.index());
        code.iconst(node.line());
        Jvm.invoke(code, Instance.class, "noteReturn", "(II)V");
      }
    }
  }

  private void load(Node node, Action.Load load) {
    address(node, load.offset());
    markLine(node.line());
    Type loaded = load.bytes() == Long.BYTES ? Type.LONG_TYPE : Type.INT_TYPE;
    if (load.peeks()) {
      code.iconst(load.bytes());
      Jvm.invoke(code, AddressSpace.class, "peek", "(JI)J");
      code.cast(Type.LONG_TYPE, loaded);
    } else {
      Jvm.invoke(code, AddressSpace.class, "get" + WIDTHS.get(load.bytes()), "(J)" + loaded);
    }
    if (load.signed()) {
      code.cast(loaded, Jvm.bitsOf(node.type()));
    } else {
      if (load.bytes() < Integer.BYTES) {
        code.iconst((1 << (Byte.SIZE * load.bytes())) - 1);
        code.and(Type.INT_TYPE);
      }
      Jvm.convert(code, loaded, Jvm.type(node.type()));
    }
    Jvm.fromBits(code, node.type());
  }

  private void store(Node node, Action.Store store) {
    address(node, store.offset());
    write(node.operand(1));
    markLine(node.line());
    Type stored = store.bytes() == Long.BYTES ? Type.LONG_TYPE : Type.INT_TYPE;
    Jvm.convert(code, Jvm.toBits(code, node.operand(1).type()), stored);
    Jvm.invoke(code, AddressSpace.class, "put" + WIDTHS.get(store.bytes()), "(J" + stored + ")V");
  }

  /** Pushes the address space, and the first operand plus the offset as a {@code long}. */
  private void address(Node node, long offset) {
    Jvm.part(code, AddressSpace.class);
    Node base = node.operand(0);
    write(base);
    Jvm.convert(code, Jvm.type(base.type()), Type.LONG_TYPE);
    if (offset != 0) {
      code.lconst(offset);
      code.add(Type.LONG_TYPE);
    }
  }
}
