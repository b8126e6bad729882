package allocgrade.edit;

import static org.objectweb.asm.Opcodes.IRETURN;
import static org.objectweb.asm.Opcodes.NOP;
import static org.objectweb.asm.Opcodes.RETURN;

import java.util.List;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.LabelNode;

/**
 * Code that stands in for some instructions of a method. It leaves the same types behind, and its
 * instructions may be shared with the method and with other patches.
 */
record Patch(Method method, int from, int to, List<AbstractInsnNode> code) {
  /** A jump to this label skips the rest of the patch's code. The stack must be empty. */
  static final LabelNode END = new LabelNode();

  /** Replaces one instruction. */
  static Patch of(Method method, int index, AbstractInsnNode... code) {
    return new Patch(method, index, index + 1, List.of(code));
  }

  /** Adds code after an instruction. */
  static Patch after(Method method, int index, List<AbstractInsnNode> code) {
    return new Patch(
        method, index, index + 1, Instructions.join(method.code(index, index + 1), code));
  }

  /** Adds code before an instruction. */
  static Patch before(Method method, int index, List<AbstractInsnNode> code) {
    return new Patch(method, index, index, code);
  }

  boolean endsInReturn() {
    int opcode = code.isEmpty() ? NOP : code.get(code.size() - 1).getOpcode();
    return opcode >= IRETURN && opcode <= RETURN;
  }

  /** Returns the last instruction that it replaces, or the one that it stands before. */
  int last() {
    return Math.max(from, to - 1);
  }
}
