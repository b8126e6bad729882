package allocgrade.edit;

import static org.objectweb.asm.Opcodes.ACONST_NULL;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.ARRAYLENGTH;
import static org.objectweb.asm.Opcodes.ATHROW;
import static org.objectweb.asm.Opcodes.CHECKCAST;
import static org.objectweb.asm.Opcodes.GETFIELD;
import static org.objectweb.asm.Opcodes.GETSTATIC;
import static org.objectweb.asm.Opcodes.I2S;
import static org.objectweb.asm.Opcodes.IADD;
import static org.objectweb.asm.Opcodes.ICONST_0;
import static org.objectweb.asm.Opcodes.ICONST_M1;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.IFNULL;
import static org.objectweb.asm.Opcodes.IINC;
import static org.objectweb.asm.Opcodes.ISTORE;
import static org.objectweb.asm.Opcodes.LCONST_0;
import static org.objectweb.asm.Opcodes.LCONST_1;
import static org.objectweb.asm.Opcodes.NEWARRAY;
import static org.objectweb.asm.Opcodes.NOP;
import static org.objectweb.asm.Opcodes.POP;
import static org.objectweb.asm.Opcodes.RETURN;
import static org.objectweb.asm.Opcodes.SALOAD;
import static org.objectweb.asm.Opcodes.SIPUSH;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.IincInsnNode;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.IntInsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.VarInsnNode;

/** Facts about single instructions, and ways to make short sequences of them. */
final class Instructions {
  private Instructions() {}

  /** Tells whether it leaves one value on the stack, and is neither a store nor a copy. */
  static boolean yieldsValue(AbstractInsnNode instruction) {
    int opcode = instruction.getOpcode();
    if (instruction instanceof MethodInsnNode call) {
      return !call.desc.endsWith("V");
    }
    return (opcode >= ACONST_NULL && opcode <= SALOAD)
        || (opcode >= IADD && opcode <= I2S && opcode != IINC)
        || opcode == GETSTATIC
        || opcode == GETFIELD
        || opcode == ARRAYLENGTH
        || opcode == CHECKCAST;
  }

  static boolean yieldsBoolean(AbstractInsnNode instruction) {
    return (instruction instanceof MethodInsnNode call && call.desc.endsWith(")Z"))
        || (instruction instanceof FieldInsnNode field && field.desc.equals("Z"));
  }

  /** Tells whether the next instruction always follows it. */
  static boolean fallsThrough(AbstractInsnNode instruction) {
    int opcode = instruction.getOpcode();
    return !(opcode >= IFEQ && opcode <= RETURN)
        && opcode != ATHROW
        && !(instruction instanceof JumpInsnNode);
  }

  /** Returns the conditional jump that is taken exactly when this one is not. */
  static int opposite(int opcode) {
    return opcode >= IFNULL ? opcode ^ 1 : IFEQ + ((opcode - IFEQ) ^ 1);
  }

  /** Returns the local variable that it reads, or -1. */
  static int slotRead(AbstractInsnNode instruction) {
    if (instruction instanceof IincInsnNode increment) {
      return increment.var;
    }
    return instruction instanceof VarInsnNode load && load.getOpcode() <= ALOAD ? load.var : -1;
  }

  /** Returns the local variable that it stores a value from the stack in, or -1. */
  static int slotStored(AbstractInsnNode instruction) {
    return instruction instanceof VarInsnNode store && store.getOpcode() >= ISTORE ? store.var : -1;
  }

  /** Returns the whole number that it pushes or adds to a variable, if it does. */
  static @Nullable Long constant(AbstractInsnNode instruction) {
    int opcode = instruction.getOpcode();
    if (opcode >= ICONST_M1 && opcode <= LCONST_1) {
      return (long) (opcode - (opcode >= LCONST_0 ? LCONST_0 : ICONST_0));
    }
    if (instruction instanceof IntInsnNode push && opcode != NEWARRAY) {
      return (long) push.operand;
    }
    if (instruction instanceof LdcInsnNode load
        && (load.cst instanceof Integer || load.cst instanceof Long)) {
      return ((Number) load.cst).longValue();
    }
    return instruction instanceof IincInsnNode increment ? Long.valueOf(increment.incr) : null;
  }

  /** Returns an instruction like one that has a {@link #constant}, with another. */
  static AbstractInsnNode withConstant(AbstractInsnNode instruction, long value) {
    if (instruction instanceof IincInsnNode increment) {
      return new IincInsnNode(increment.var, (short) value);
    }
    int opcode = instruction.getOpcode();
    boolean wide =
        opcode == LCONST_0
            || opcode == LCONST_1
            || (instruction instanceof LdcInsnNode load && load.cst instanceof Long);
    return wide ? new LdcInsnNode(value) : push((int) value);
  }

  static AbstractInsnNode push(int value) {
    return value == (short) value ? new IntInsnNode(SIPUSH, value) : new LdcInsnNode(value);
  }

  /** Returns what drops a result of this type. */
  static AbstractInsnNode discard(Type result) {
    return new InsnNode(result.getSize() == 0 ? NOP : POP + result.getSize() - 1);
  }

  /** Returns a view of two sequences that never change. Few edits are tried, so none is copied. */
  static List<AbstractInsnNode> join(List<AbstractInsnNode> first, List<AbstractInsnNode> second) {
    return new Joined(first, second);
  }

  static List<AbstractInsnNode> join(List<AbstractInsnNode> first, AbstractInsnNode... rest) {
    return join(first, Arrays.asList(rest));
  }

  /** Returns a text that is equal for sequences that do the same. */
  static String key(List<AbstractInsnNode> code) {
    StringBuilder key = new StringBuilder();
    for (AbstractInsnNode instruction : code) {
      Long constant = constant(instruction);
      if (constant != null) {
        key.append('#').append(constant);
      } else if (instruction instanceof FieldInsnNode field) {
        key.append(field.getOpcode()).append(field.name);
      } else if (instruction instanceof MethodInsnNode call) {
        key.append(call.name).append(call.desc);
      } else {
        key.append(instruction.getOpcode()).append(':').append(slotRead(instruction));
      }
      key.append(' ');
    }
    return key.toString();
  }

  private static final class Joined extends AbstractList<AbstractInsnNode> {
    private final List<AbstractInsnNode> first;
    private final List<AbstractInsnNode> second;
    private final int border;
    private final int size;

    Joined(List<AbstractInsnNode> first, List<AbstractInsnNode> second) {
      this.first = first;
      this.second = second;
      border = first.size();
      size = border + second.size();
    }

    @Override
    public AbstractInsnNode get(int index) {
      return index < border ? first.get(index) : second.get(index - border);
    }

    @Override
    public int size() {
      return size;
    }
  }
}
