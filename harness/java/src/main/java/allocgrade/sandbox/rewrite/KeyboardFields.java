package allocgrade.sandbox.rewrite;

import static org.objectweb.asm.Opcodes.ACONST_NULL;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.NEW;
import static org.objectweb.asm.Opcodes.PUTFIELD;
import static org.objectweb.asm.Opcodes.PUTSTATIC;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Leaves a field such as {@code static Scanner in = new Scanner(System.in)} null. Students keep one
 * for their {@code main}, and its initialiser runs with the allocator's. Reading it stays trapped.
 */
final class KeyboardFields {
  private static final Set<String> READERS =
      Set.of("java/util/Scanner", "java/io/InputStreamReader", "java/io/BufferedReader");

  private KeyboardFields() {}

  static void blank(MethodNode method) {
    if (!method.name.startsWith("<")) {
      return;
    }
    List<AbstractInsnNode> code = new ArrayList<>();
    for (AbstractInsnNode instruction : method.instructions) {
      if (instruction.getOpcode() >= 0) {
        code.add(instruction);
      }
    }
    for (int at = 0; at < code.size(); at++) {
      int readers = isKeyboard(code.get(at)) ? readersAround(code, at) : 0;
      if (readers > 0 && isStore(code.get(at + readers + 1))) {
        method.instructions.insertBefore(code.get(at), new InsnNode(ACONST_NULL));
        code.subList(at - 2 * readers, at + readers + 1).forEach(method.instructions::remove);
      }
    }
  }

  /** Counts the readers that are made directly around the value that {@code at} loads. */
  private static int readersAround(List<AbstractInsnNode> code, int at) {
    int readers = 0;
    while (at - 2 * readers >= 2
        && code.get(at - 2 * readers - 2).getOpcode() == NEW
        && code.get(at - 2 * readers - 1).getOpcode() == DUP
        && code.get(at + readers + 1) instanceof MethodInsnNode call
        && READERS.contains(call.owner)
        && call.name.equals("<init>")
        && Type.getArgumentCount(call.desc) == 1) {
      readers++;
    }
    return readers;
  }

  private static boolean isKeyboard(AbstractInsnNode instruction) {
    return instruction instanceof FieldInsnNode field
        && field.owner.equals("java/lang/System")
        && field.name.equals("in");
  }

  private static boolean isStore(AbstractInsnNode instruction) {
    return instruction.getOpcode() == PUTSTATIC || instruction.getOpcode() == PUTFIELD;
  }
}
