package allocgrade.c.translate;

import allocgrade.c.runtime.Instance;
import allocgrade.c.wasm.Signature;
import allocgrade.c.wasm.ValueType;
import allocgrade.meter.Violation;
import java.util.Arrays;
import java.util.NavigableMap;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.InstructionAdapter;

/** Writes the instructions that all generated methods share. */
final class Jvm {
  static final Type INSTANCE = Type.getType(Instance.class);
  static final int STATIC_METHOD = Opcodes.ACC_PUBLIC | Opcodes.ACC_STATIC;

  private Jvm() {}

  static Type type(ValueType type) {
    return switch (type) {
      case I32 -> Type.INT_TYPE;
      case I64 -> Type.LONG_TYPE;
      case F32 -> Type.FLOAT_TYPE;
      case F64 -> Type.DOUBLE_TYPE;
      case VOID -> Type.VOID_TYPE;
    };
  }

  static String descriptor(Signature signature) {
    StringBuilder descriptor = new StringBuilder("(").append(INSTANCE.getDescriptor());
    signature.parameters().forEach(parameter -> descriptor.append(type(parameter)));
    return descriptor.append(')').append(type(signature.result())).toString();
  }

  /** Returns the slot of a parameter. */
  static int slot(Signature signature, int parameter) {
    int slot = 1;
    for (ValueType earlier : signature.parameters().subList(0, parameter)) {
      slot += type(earlier).getSize();
    }
    return slot;
  }

  static void constant(InstructionAdapter code, ValueType type, long bits) {
    switch (type) {
      case I32 -> code.iconst((int) bits);
      case I64 -> code.lconst(bits);
      case F32 -> code.fconst(Float.intBitsToFloat((int) bits));
      case F64 -> code.dconst(Double.longBitsToDouble(bits));
      case VOID -> {}
    }
  }

  /** Pushes the part of the instance that is of this class, such as its {@link Meter}. */
  static void part(InstructionAdapter code, Class<?> type) {
    String name = type.getSimpleName();
    String field = Character.toLowerCase(name.charAt(0)) + name.substring(1);
    code.load(0, INSTANCE);
    code.getfield(INSTANCE.getInternalName(), field, Type.getDescriptor(type));
  }

  static void invoke(InstructionAdapter code, Class<?> owner, String name, String descriptor) {
    code.invokevirtual(Type.getInternalName(owner), name, descriptor, false);
  }

  static void invokeStatic(
      InstructionAdapter code, Class<?> owner, String name, String descriptor) {
    code.invokestatic(Type.getInternalName(owner), name, descriptor, false);
  }

  /** Calls a method of the instance, and throws what it returns. */
  static void fail(InstructionAdapter code, String method, int... arguments) {
    code.load(0, INSTANCE);
    Arrays.stream(arguments).forEach(code::iconst);
    String parameters = "(" + "I".repeat(arguments.length) + ")";
    invoke(code, Instance.class, method, parameters + Type.getDescriptor(Violation.class));
    code.athrow();
  }

  /** Converts a number as C does, taking an {@code int} as unsigned. Void stands for zero. */
  static void convert(InstructionAdapter code, Type from, Type to) {
    if (to.getSize() == 0) {
      if (from.getSize() > 0) {
        code.visitInsn(from.getSize() == 1 ? Opcodes.POP : Opcodes.POP2);
      }
    } else if (from.getSize() == 0) {
      code.iconst(0);
      code.cast(Type.INT_TYPE, to);
    } else if (from.equals(Type.INT_TYPE) && to.equals(Type.LONG_TYPE)) {
      invokeStatic(code, Integer.class, "toUnsignedLong", "(I)J");
    } else if (!from.equals(to)) {
      code.cast(from, to);
    }
  }

  /** Turns a floating-point number into its bits, and returns the type of the result. */
  static Type toBits(InstructionAdapter code, ValueType type) {
    if (type == ValueType.F32) {
      invokeStatic(code, Float.class, "floatToIntBits", "(F)I");
    } else if (type == ValueType.F64) {
      invokeStatic(code, Double.class, "doubleToLongBits", "(D)J");
    }
    return bitsOf(type);
  }

  /** Undoes {@link #toBits}. */
  static void fromBits(InstructionAdapter code, ValueType type) {
    if (type == ValueType.F32) {
      invokeStatic(code, Float.class, "intBitsToFloat", "(I)F");
    } else if (type == ValueType.F64) {
      invokeStatic(code, Double.class, "longBitsToDouble", "(J)D");
    }
  }

  static Type bitsOf(ValueType type) {
    return type(type).getSize() == 1 ? Type.INT_TYPE : Type.LONG_TYPE;
  }

  /** Places a label at which the variables are those of the label before, or of the entry. */
  static void place(InstructionAdapter code, Label label) {
    code.mark(label);
    code.visitFrame(Opcodes.F_SAME, 0, null, 0, null);
  }

  /** Jumps on an {@code int} to the label of that key. */
  static void choose(InstructionAdapter code, NavigableMap<Integer, Label> cases, Label otherwise) {
    int[] keys = cases.keySet().stream().mapToInt(Integer::intValue).toArray();
    code.lookupswitch(otherwise, keys, cases.values().toArray(Label[]::new));
  }
}
