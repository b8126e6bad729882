package allocgrade.c.wasm;

import static allocgrade.c.wasm.ValueType.F32;
import static allocgrade.c.wasm.ValueType.F64;
import static allocgrade.c.wasm.ValueType.I32;
import static allocgrade.c.wasm.ValueType.I64;

import java.util.ArrayList;
import java.util.List;

/**
 * An instruction that only calculates.
 *
 * @param name as in the specification, without types, such as {@code div_u} or {@code wrap}
 * @param operand the type of all of its operands
 */
public record Numeric(String name, ValueType operand, int arity, ValueType result) {
  private static final int FIRST_OPCODE = 0x45;
  private static final int FIRST_TRUNCATION = 0xA8;
  private static final int FIRST_LONG_TRUNCATION = 0xAE;
  private static final List<Numeric> BY_OPCODE = inOpcodeOrder();

  static Numeric of(int opcode) {
    int index = opcode - FIRST_OPCODE;
    if (index < 0 || index >= BY_OPCODE.size()) {
      throw new InvalidModuleException("instruction " + opcode + " is not supported");
    }
    return BY_OPCODE.get(index);
  }

  /** Returns a saturating truncation. C leaves overflow undefined, so all of ours saturate. */
  static Numeric saturating(int index) {
    return of((index < 4 ? FIRST_TRUNCATION : FIRST_LONG_TRUNCATION) + index % 4);
  }

  private static List<Numeric> inOpcodeOrder() {
    List<Numeric> all = new ArrayList<>();
    for (ValueType type : List.of(I32, I64)) {
      add(all, "eqz", type, 1, I32);
      add(all, "eq ne lt_s lt_u gt_s gt_u le_s le_u ge_s ge_u", type, 2, I32);
    }
    for (ValueType type : List.of(F32, F64)) {
      add(all, "eq ne lt gt le ge", type, 2, I32);
    }
    for (ValueType type : List.of(I32, I64)) {
      add(all, "clz ctz popcnt", type, 1, type);
      add(all, "add sub mul div_s div_u rem_s rem_u", type, 2, type);
      add(all, "and or xor shl shr_s shr_u rotl rotr", type, 2, type);
    }
    for (ValueType type : List.of(F32, F64)) {
      add(all, "abs neg ceil floor trunc nearest sqrt", type, 1, type);
      add(all, "add sub mul div min max copysign", type, 2, type);
    }
    add(all, "wrap", I64, 1, I32);
    add(all, "trunc_s trunc_u", F32, 1, I32);
    add(all, "trunc_s trunc_u", F64, 1, I32);
    add(all, "extend_s extend_u", I32, 1, I64);
    add(all, "trunc_s trunc_u", F32, 1, I64);
    add(all, "trunc_s trunc_u", F64, 1, I64);
    add(all, "convert_s convert_u", I32, 1, F32);
    add(all, "convert_s convert_u", I64, 1, F32);
    add(all, "demote", F64, 1, F32);
    add(all, "convert_s convert_u", I32, 1, F64);
    add(all, "convert_s convert_u", I64, 1, F64);
    add(all, "promote", F32, 1, F64);
    add(all, "reinterpret", F32, 1, I32);
    add(all, "reinterpret", F64, 1, I64);
    add(all, "reinterpret", I32, 1, F32);
    add(all, "reinterpret", I64, 1, F64);
    add(all, "extend8_s extend16_s", I32, 1, I32);
    add(all, "extend8_s extend16_s extend32_s", I64, 1, I64);
    return List.copyOf(all);
  }

  private static void add(
      List<Numeric> all, String names, ValueType operand, int arity, ValueType result) {
    for (String name : names.split(" ", -1)) {
      all.add(new Numeric(name, operand, arity, result));
    }
  }
}
