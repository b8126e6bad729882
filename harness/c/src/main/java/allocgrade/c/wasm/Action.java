package allocgrade.c.wasm;

import java.util.List;

/** What a {@link Node} does with its operands. */
public sealed interface Action {
  /** A number, or the bits of a floating-point number. */
  record Constant(long bits) implements Action {}

  record Read(int local) implements Action {}

  record Assign(int local) implements Action {}

  record Compute(Numeric operation) implements Action {}

  /**
   * Reads from the operand plus {@code offset}, and widens the bytes to the node's type.
   *
   * @param peeks whether it is no mistake if they are undefined
   */
  record Load(int bytes, boolean signed, long offset, boolean peeks) implements Action {}

  /** Writes the second operand to the first plus {@code offset}. */
  record Store(int bytes, long offset) implements Action {}

  record Call(int function) implements Action {}

  /** Calls the function pointer that is the last operand. */
  record CallIndirect(Signature signature) implements Action {}

  /** The place of a label. */
  record Target(int label) implements Action {}

  record Jump(int label) implements Action {}

  /** Jumps unless the operand is zero. */
  record JumpIf(int label) implements Action {}

  /** Jumps to the label at the operand's index, or else to the last one. */
  record Switch(List<Integer> labels) implements Action {}

  /** The actions that need no details. */
  enum Plain implements Action {
    READ_STACK_POINTER,
    WRITE_STACK_POINTER,
    /** The first operand unless the third is zero; else the second. */
    SELECT,
    DISCARD,
    RETURN,
    TRAP,
    /** A loop goes round again. */
    ITERATE,
    /** This line is a {@code return} statement of the source, and is being carried out. */
    NOTE_RETURN
  }
}
