package allocgrade.c.translate;

import allocgrade.c.runtime.Operators;
import allocgrade.c.wasm.Numeric;
import allocgrade.c.wasm.ValueType;
import java.util.List;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.InstructionAdapter;

/** Writes the JVM's instructions for a {@link Numeric}, whose operands are on the stack. */
final class Arithmetic {
  /** In the order of the JVM's jumps, from {@code IFEQ}. Each stands beside its opposite. */
  private static final List<String> CONDITIONS = List.of("eq", "ne", "lt", "ge", "gt", "le");

  private final InstructionAdapter code;
  private final String name;
  private final ValueType operand;
  private final ValueType result;
  private final Type type;

  Arithmetic(InstructionAdapter code, Numeric operation) {
    this.code = code;
    name = operation.name();
    operand = operation.operand();
    result = operation.result();
    type = Jvm.type(operand);
  }

  static boolean isComparison(Numeric operation) {
    return CONDITIONS.contains(operation.name().substring(0, 2));
  }

  /** Writes a comparison that jumps if its outcome is {@code wanted}. */
  void jumpIf(boolean wanted, Label target) {
    int condition = CONDITIONS.indexOf(name.substring(0, 2)) ^ (wanted ? 0 : 1);
    if (operand == ValueType.I32 && !name.endsWith("_u") && !name.equals("eqz")) {
      code.visitJumpInsn(Opcodes.IF_ICMPEQ + condition, target);
    } else {
      compare();
      code.visitJumpInsn(Opcodes.IFEQ + condition, target);
    }
  }

  /** Leaves the value of the operation on the stack. */
  void compute() {
    switch (name) {
      case "add" -> code.add(type);
      case "sub" -> code.sub(type);
      case "mul" -> code.mul(type);
      case "div", "div_s" -> code.div(type);
      case "rem_s" -> code.rem(type);
      case "div_u" -> ofBox("divideUnsigned", type, type, type);
      case "rem_u" -> ofBox("remainderUnsigned", type, type, type);
      case "and" -> code.and(type);
      case "or" -> code.or(type);
      case "xor" -> code.xor(type);
      case "neg" -> code.neg(type);
      case "shl", "shr_s", "shr_u", "rotl", "rotr" -> shift();
      case "clz" -> countBits("numberOfLeadingZeros");
      case "ctz" -> countBits("numberOfTrailingZeros");
      case "popcnt" -> countBits("bitCount");
      case "abs" -> call(Math.class, name, type, type);
      case "min", "max" -> call(Math.class, name, type, type, type);
      case "copysign" -> call(Math.class, "copySign", type, type, type);
      case "ceil", "floor", "sqrt" -> inDouble(Math.class, name);
      case "nearest" -> inDouble(Math.class, "rint");
      case "trunc" -> inDouble(Operators.class, "towardsZero");
      case "wrap", "extend_s", "trunc_s", "convert_s", "demote", "promote" ->
          code.cast(type, Jvm.type(result));
      case "extend_u" -> Jvm.convert(code, type, Type.LONG_TYPE);
      case "extend8_s" -> extend(Type.BYTE_TYPE);
      case "extend16_s" -> extend(Type.SHORT_TYPE);
      case "extend32_s" -> extend(Type.INT_TYPE);
      case "trunc_u" -> unsigned(Type.DOUBLE_TYPE, "toUnsigned", Type.LONG_TYPE);
      case "convert_u" -> unsigned(Type.LONG_TYPE, "fromUnsigned", Type.DOUBLE_TYPE);
      case "reinterpret" -> {
        Jvm.toBits(code, operand);
        Jvm.fromBits(code, result);
      }
      default -> {
        compare();
        call(Operators.class, name.substring(0, 2), Type.BOOLEAN_TYPE, Type.INT_TYPE);
      }
    }
  }

  /** Leaves an {@code int} that compares with zero as the first operand does with the second. */
  private void compare() {
    if (name.equals("eqz")) {
      if (operand == ValueType.I64) {
        code.lconst(0);
        code.lcmp();
      }
    } else if (operand.isFloat()) {
      // A comparison with NaN must come out false.
      if (name.startsWith("l")) {
        code.cmpg(type);
      } else {
        code.cmpl(type);
      }
    } else if (name.endsWith("_u")) {
      ofBox("compareUnsigned", Type.INT_TYPE, type, type);
    } else if (operand == ValueType.I64) {
      code.lcmp();
    } else {
      ofBox("compare", Type.INT_TYPE, type, type);
    }
  }

  private void shift() {
    Jvm.convert(code, type, Type.INT_TYPE);
    switch (name) {
      case "shl" -> code.shl(type);
      case "shr_s" -> code.shr(type);
      case "shr_u" -> code.ushr(type);
      case "rotl" -> ofBox("rotateLeft", type, type, Type.INT_TYPE);
      default -> ofBox("rotateRight", type, type, Type.INT_TYPE);
    }
  }

  private void countBits(String method) {
    ofBox(method, Type.INT_TYPE, type);
    Jvm.convert(code, Type.INT_TYPE, type);
  }

  private void inDouble(Class<?> owner, String method) {
    Jvm.convert(code, type, Type.DOUBLE_TYPE);
    call(owner, method, Type.DOUBLE_TYPE, Type.DOUBLE_TYPE);
    Jvm.convert(code, Type.DOUBLE_TYPE, type);
  }

  private void extend(Type narrow) {
    Jvm.convert(code, type, Type.INT_TYPE);
    code.cast(Type.INT_TYPE, narrow);
    code.cast(Type.INT_TYPE, type);
  }

  private void unsigned(Type from, String method, Type to) {
    Jvm.convert(code, type, from);
    call(Operators.class, method, to, from);
    Jvm.convert(code, to, Jvm.type(result));
  }

  private void ofBox(String method, Type returned, Type... parameters) {
    call(operand == ValueType.I32 ? Integer.class : Long.class, method, returned, parameters);
  }

  private void call(Class<?> owner, String method, Type returned, Type... parameters) {
    Jvm.invokeStatic(code, owner, method, Type.getMethodDescriptor(returned, parameters));
  }
}
