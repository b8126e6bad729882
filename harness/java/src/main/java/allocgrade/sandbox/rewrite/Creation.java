package allocgrade.sandbox.rewrite;

import static org.objectweb.asm.Opcodes.NEW;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TypeInsnNode;

/** One {@code new} expression: the instruction that makes the object, and its constructor call. */
record Creation(TypeInsnNode start, MethodInsnNode constructor) {
  /** Lists a method's creations. Calls of {@code super(...)} and {@code this(...)} are none. */
  static List<Creation> in(MethodNode method) {
    List<Creation> creations = new ArrayList<>();
    Deque<TypeInsnNode> open = new ArrayDeque<>();
    for (AbstractInsnNode instruction : method.instructions) {
      if (instruction.getOpcode() == NEW) {
        open.push((TypeInsnNode) instruction);
      } else if (instruction instanceof MethodInsnNode call
          && call.name.equals("<init>")
          && !open.isEmpty()) {
        creations.add(new Creation(open.pop(), call));
      }
    }
    return creations;
  }
}
