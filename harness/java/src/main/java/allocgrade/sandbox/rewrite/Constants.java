package allocgrade.sandbox.rewrite;

import static org.objectweb.asm.Opcodes.ACC_ENUM;
import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_INTERFACE;
import static org.objectweb.asm.Opcodes.ACC_SYNTHETIC;
import static org.objectweb.asm.Opcodes.GETFIELD;
import static org.objectweb.asm.Opcodes.IDIV;
import static org.objectweb.asm.Opcodes.IREM;
import static org.objectweb.asm.Opcodes.LDIV;
import static org.objectweb.asm.Opcodes.LREM;
import static org.objectweb.asm.Opcodes.NEW;
import static org.objectweb.asm.Opcodes.RETURN;

import allocgrade.spi.Policy;
import java.util.HashMap;
import java.util.Map;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TypeInsnNode;

/**
 * Recognises the classes that can be initialised once for all runs, because doing so has no effect
 * that code could see and leaves nothing that could change: javac's own switch tables, and plain
 * enums and interfaces.
 */
final class Constants {
  private final Hierarchy hierarchy;

  /** An enum and the classes of those constants that have bodies, or just an interface. */
  private final Map<String, ClassNode> family = new HashMap<>();

  private Constants(ClassNode root, Hierarchy hierarchy) {
    this.hierarchy = hierarchy;
    for (ClassNode type : hierarchy.classes()) {
      if (type.name.equals(root.name) || root.name.equals(type.superName)) {
        family.put(type.name, type);
      }
    }
  }

  static boolean isAllConstant(ClassNode type, Hierarchy hierarchy) {
    if (!Code.has(type.access, ACC_ENUM | ACC_INTERFACE)) {
      return Code.has(type.access, ACC_SYNTHETIC);
    }
    ClassNode parent = hierarchy.own(type.superName);
    Constants constants = new Constants(parent == null ? type : parent, hierarchy);
    return constants.family.values().stream().allMatch(constants::isFixed);
  }

  private boolean isFixed(ClassNode type) {
    for (FieldNode field : type.fields) {
      if (!Code.has(field.access, ACC_FINAL)) {
        return false;
      }
    }
    for (MethodNode method : type.methods) {
      if (!method.name.startsWith("<")) {
        continue;
      }
      for (AbstractInsnNode instruction : method.instructions) {
        if (!isPlain(instruction, type, method)) {
          return false;
        }
      }
    }
    return true;
  }

  /** Tells whether an instruction cannot loop, throw, reach outside or make anything mutable. */
  private boolean isPlain(AbstractInsnNode instruction, ClassNode type, MethodNode method) {
    int opcode = instruction.getOpcode();
    if (instruction instanceof MethodInsnNode call) {
      return isPlainCall(call, method);
    }
    if (instruction instanceof FieldInsnNode field) {
      return opcode != GETFIELD
          && (family.containsKey(field.owner)
              || field.owner.equals(Type.getInternalName(Policy.class)));
    }
    if (instruction instanceof InvokeDynamicInsnNode dynamic) {
      return dynamic.desc.startsWith("()") && Indirections.isLambda(type, dynamic);
    }
    if (instruction instanceof JumpInsnNode jump) {
      return method.instructions.indexOf(jump.label) > method.instructions.indexOf(jump);
    }
    if (opcode == NEW) {
      return family.containsKey(((TypeInsnNode) instruction).desc);
    }
    boolean divides = opcode == IDIV || opcode == LDIV || opcode == IREM || opcode == LREM;
    boolean indexes =
        (opcode >= Opcodes.IALOAD && opcode <= Opcodes.SALOAD)
            || (opcode >= Opcodes.IASTORE && opcode <= Opcodes.SASTORE);
    return opcode == RETURN || (opcode <= Opcodes.DCMPG && !divides && !indexes);
  }

  private boolean isPlainCall(MethodInsnNode call, MethodNode caller) {
    if (call.name.equals("<init>")) {
      return family.containsKey(call.owner) || call.owner.equals("java/lang/Enum");
    }
    ClassNode owner = hierarchy.own(call.owner);
    boolean listsConstants =
        owner != null
            && caller.name.equals("<clinit>")
            && call.name.startsWith("$values")
            && owner.methods.stream()
                .allMatch(m -> !m.name.equals(call.name) || Code.has(m.access, ACC_SYNTHETIC));
    return listsConstants
        || (call.owner.equals("java/lang/Class") && call.name.equals("desiredAssertionStatus"));
  }
}
