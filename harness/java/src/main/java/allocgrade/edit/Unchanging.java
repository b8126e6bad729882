package allocgrade.edit;

import static org.objectweb.asm.Opcodes.GETSTATIC;
import static org.objectweb.asm.Opcodes.PUTFIELD;
import static org.objectweb.asm.Opcodes.PUTSTATIC;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.IincInsnNode;
import org.objectweb.asm.tree.VarInsnNode;

/**
 * Finds the variables that the program only ever sets to a constant. A variable is there to vary,
 * so an assignment to one of these may well have been forgotten.
 */
final class Unchanging {
  private final Set<String> changing = new HashSet<>();

  Unchanging(List<Method> methods) {
    for (Method method : methods) {
      for (int slot = 0; slot < method.state(0).locals().size(); slot++) {
        changing.add(local(method, slot));
      }
      for (int index = 1; index < method.size(); index++) {
        AbstractInsnNode store = method.at(index);
        int opcode = store.getOpcode();
        boolean ofConstant =
            Instructions.constant(method.at(index - 1)) != null
                || method.opcode(index - 1) == GETSTATIC;
        if (store instanceof IincInsnNode increment) {
          changing.add(local(method, increment.var));
        } else if (Instructions.slotStored(store) >= 0 && !ofConstant) {
          changing.add(local(method, Instructions.slotStored(store)));
        } else if (store instanceof FieldInsnNode field
            && (opcode == PUTFIELD || opcode == PUTSTATIC)
            && !ofConstant) {
          changing.add(field.name);
        }
      }
    }
  }

  /** Tells whether this instruction of a method reads such a variable. */
  boolean isReadBy(Method method, AbstractInsnNode load) {
    return load instanceof FieldInsnNode field
        ? !changing.contains(field.name)
        : load instanceof VarInsnNode variable && !changing.contains(local(method, variable.var));
  }

  private static String local(Method method, int slot) {
    return method.owner.name + "." + method.node.name + method.node.desc + slot;
  }
}
