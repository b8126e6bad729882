package allocgrade.sandbox.rewrite;

import static org.objectweb.asm.Opcodes.NEW;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FrameNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Keeps stack map frames valid while code is inserted. A frame names an object that is not yet
 * constructed by the label of its {@code new}, and nothing may come between the two.
 */
final class PendingObjects {
  private final InsnList code;
  private final Map<Object, AbstractInsnNode> creations = new LinkedHashMap<>();

  PendingObjects(MethodNode method) {
    code = method.instructions;
    for (AbstractInsnNode instruction : code) {
      if (instruction instanceof FrameNode frame) {
        frame.local.forEach(this::remember);
        frame.stack.forEach(this::remember);
      }
    }
  }

  private void remember(Object type) {
    if (type instanceof LabelNode label) {
      AbstractInsnNode creation = label;
      while (creation.getOpcode() != NEW) {
        creation = creation.getNext();
      }
      creations.put(label, creation);
    }
  }

  /** Gives each such {@code new} a label of its own again. */
  void restore() {
    if (creations.isEmpty()) {
      return;
    }
    Map<Object, Object> moved = new HashMap<>();
    creations.forEach(
        (old, creation) -> {
          LabelNode label = new LabelNode();
          code.insertBefore(creation, label);
          moved.put(old, label);
        });
    for (AbstractInsnNode instruction : code) {
      if (instruction instanceof FrameNode frame) {
        frame.local = frame.local.stream().map(type -> moved.getOrDefault(type, type)).toList();
        frame.stack = frame.stack.stream().map(type -> moved.getOrDefault(type, type)).toList();
      }
    }
  }
}
