package allocgrade.sandbox.rewrite;

import static org.objectweb.asm.Opcodes.PUTFIELD;
import static org.objectweb.asm.Opcodes.PUTSTATIC;

import allocgrade.sandbox.hooks.Callbacks;
import allocgrade.sandbox.hooks.Guard;
import allocgrade.sandbox.hooks.SourceMap;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodNode;

/** Marks the calls that may add to side state or lead to a callback, and notes who sets fields. */
final class SideEffects {
  private SideEffects() {}

  static void mark(ClassNode type, MethodNode method, CallGraph calls, SourceMap sources) {
    int line = 0;
    for (AbstractInsnNode instruction : method.instructions.toArray()) {
      int opcode = instruction.getOpcode();
      if (instruction instanceof LineNumberNode number) {
        line = number.line;
      } else if (instruction instanceof FieldInsnNode field
          && (opcode == PUTFIELD || opcode == PUTSTATIC)
          && field.owner.equals(type.name)
          && line > 0) {
        String className = Code.binaryName(type.name);
        sources.addStore(SourceMap.fieldName(className, field.name), className, line);
      }
      if (calls.mayMakeObjects(instruction)) {
        method.instructions.insertBefore(instruction, Code.hook(Guard.class, "growing", "()V"));
      }
      if (calls.mayReachCallback(instruction)) {
        method.instructions.insertBefore(instruction, Code.hook(Callbacks.class, "calling", "()V"));
      }
    }
  }
}
