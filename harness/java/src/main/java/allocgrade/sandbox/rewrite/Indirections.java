package allocgrade.sandbox.rewrite;

import static java.util.Objects.requireNonNull;
import static org.objectweb.asm.Opcodes.ACC_ABSTRACT;
import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_INTERFACE;
import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_SYNTHETIC;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.DUP_X1;
import static org.objectweb.asm.Opcodes.GETFIELD;
import static org.objectweb.asm.Opcodes.H_INVOKEINTERFACE;
import static org.objectweb.asm.Opcodes.H_INVOKESTATIC;
import static org.objectweb.asm.Opcodes.H_INVOKEVIRTUAL;
import static org.objectweb.asm.Opcodes.H_NEWINVOKESPECIAL;
import static org.objectweb.asm.Opcodes.IADD;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.IMUL;
import static org.objectweb.asm.Opcodes.INVOKEINTERFACE;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;
import static org.objectweb.asm.Opcodes.IRETURN;
import static org.objectweb.asm.Opcodes.NEW;
import static org.objectweb.asm.Opcodes.POP;
import static org.objectweb.asm.Opcodes.SWAP;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Turns each way of reaching a method without a call instruction into a plain call, so that the
 * later passes have only those to look at.
 */
final class Indirections {
  private Indirections() {}

  static void makeDirect(ClassNode type, Hierarchy hierarchy) {
    for (MethodNode method : List.copyOf(type.methods)) {
      for (AbstractInsnNode instruction : method.instructions.toArray()) {
        if (!(instruction instanceof InvokeDynamicInsnNode dynamic)) {
          continue;
        }
        String bootstrap = dynamic.bsm.getOwner();
        if (bootstrap.equals("java/lang/invoke/LambdaMetafactory") && !isLambda(type, dynamic)) {
          bridgeReference(type, dynamic);
        } else if (bootstrap.endsWith("/ObjectMethods") && dynamic.name.equals("hashCode")) {
          Code.replace(method.instructions, dynamic, recordHash(dynamic));
        }
      }
    }
    if (!Code.has(type.access, ACC_INTERFACE)) {
      bridgeInherited(type, hierarchy);
    }
  }

  /** Tells whether this makes a lambda whose body is in {@code type}, not a method reference. */
  static boolean isLambda(ClassNode type, InvokeDynamicInsnNode dynamic) {
    return dynamic.bsmArgs.length > 1
        && dynamic.bsmArgs[1] instanceof Handle body
        && body.getOwner().equals(type.name)
        && body.getName().startsWith("lambda$")
        && type.methods.stream().anyMatch(method -> method.name.equals(body.getName()));
  }

  private static void bridgeReference(ClassNode type, InvokeDynamicInsnNode dynamic) {
    Handle target = (Handle) dynamic.bsmArgs[1];
    Type owner = Type.getObjectType(target.getOwner());
    boolean creates = target.getTag() == H_NEWINVOKESPECIAL;
    List<Type> parameters = new ArrayList<>(List.of(Type.getArgumentTypes(target.getDesc())));
    if (!creates && target.getTag() != H_INVOKESTATIC) {
      Type[] captured = Type.getArgumentTypes(dynamic.desc);
      parameters.add(0, captured.length > 0 ? captured[0] : owner);
    }
    Type result = creates ? owner : Type.getReturnType(target.getDesc());
    String descriptor = Type.getMethodDescriptor(result, parameters.toArray(new Type[0]));
    MethodNode bridge =
        new MethodNode(
            ACC_PRIVATE | ACC_STATIC | ACC_SYNTHETIC,
            "lambda$reference-" + type.methods.size(),
            descriptor,
            null,
            null);
    bridge.instructions.add(Code.onLine(Code.lineAt(dynamic)));
    if (creates) {
      bridge.visitTypeInsn(NEW, target.getOwner());
      bridge.visitInsn(DUP);
    }
    forward(bridge, parameters, callOf(target));
    type.methods.add(bridge);
    boolean inInterface = Code.has(type.access, ACC_INTERFACE);
    dynamic.bsmArgs = dynamic.bsmArgs.clone();
    dynamic.bsmArgs[1] =
        new Handle(H_INVOKESTATIC, type.name, bridge.name, descriptor, inInterface);
  }

  private static MethodInsnNode callOf(Handle target) {
    int opcode =
        switch (target.getTag()) {
          case H_INVOKESTATIC -> INVOKESTATIC;
          case H_INVOKEVIRTUAL -> INVOKEVIRTUAL;
          case H_INVOKEINTERFACE -> INVOKEINTERFACE;
          default -> INVOKESPECIAL;
        };
    return new MethodInsnNode(
        opcode, target.getOwner(), target.getName(), target.getDesc(), target.isInterface());
  }

  /** A student's interface can declare a method that a class then inherits from the JDK. */
  private static void bridgeInherited(ClassNode type, Hierarchy hierarchy) {
    if (hierarchy.libraryAncestor(type.name).equals(Hierarchy.OBJECT)) {
      return;
    }
    Set<String> bridged = new HashSet<>();
    for (String name : hierarchy.lineage(type.name)) {
      ClassNode contract = hierarchy.own(name);
      if (contract == null || !Code.has(contract.access, ACC_INTERFACE)) {
        continue;
      }
      for (MethodNode method : contract.methods) {
        if (inheritsGuarded(type, method, hierarchy) && bridged.add(method.name + method.desc)) {
          type.methods.add(superCall(type, method));
        }
      }
    }
  }

  private static boolean inheritsGuarded(ClassNode type, MethodNode method, Hierarchy hierarchy) {
    String declarer = hierarchy.declarer(type.name, method.name, method.desc);
    if (declarer == null || hierarchy.isOwn(declarer) || Code.has(method.access, ACC_STATIC)) {
      return false;
    }
    Class<?> library = requireNonNull(hierarchy.libraryClass(declarer));
    Method inherited = Hierarchy.libraryMethod(library, method.name, method.desc);
    return inherited != null
        && !Code.has(inherited.getModifiers(), ACC_FINAL | ACC_ABSTRACT)
        && !AllowList.AS_IS.equals(AllowList.BUNDLED.ruling(declarer, method.name, method.desc));
  }

  private static MethodNode superCall(ClassNode type, MethodNode method) {
    MethodNode bridge =
        new MethodNode(ACC_PUBLIC | ACC_SYNTHETIC, method.name, method.desc, null, null);
    List<Type> parameters = new ArrayList<>(List.of(Type.getArgumentTypes(method.desc)));
    parameters.add(0, Type.getObjectType(type.name));
    forward(
        bridge,
        parameters,
        new MethodInsnNode(INVOKESPECIAL, type.superName, method.name, method.desc));
    return bridge;
  }

  private static void forward(MethodNode bridge, List<Type> parameters, MethodInsnNode call) {
    int slot = 0;
    for (Type parameter : parameters) {
      bridge.visitVarInsn(parameter.getOpcode(ILOAD), slot);
      slot += parameter.getSize();
    }
    bridge.instructions.add(call);
    bridge.visitInsn(Type.getReturnType(bridge.desc).getOpcode(IRETURN));
    bridge.visitMaxs(slot + 2, slot);
  }

  /** Computes what the JDK does for a record, from the record on top of the stack. */
  private static InsnList recordHash(InvokeDynamicInsnNode dynamic) {
    InsnList code = Code.of(Code.push(0));
    for (Object argument : dynamic.bsmArgs) {
      if (argument instanceof Handle field) {
        code.add(Code.of(Code.push(31), new InsnNode(IMUL)));
        code.add(Code.of(new InsnNode(SWAP), new InsnNode(DUP_X1)));
        code.add(new FieldInsnNode(GETFIELD, field.getOwner(), field.getName(), field.getDesc()));
        code.add(Code.of(hashOf(field.getDesc()), new InsnNode(IADD)));
      }
    }
    code.add(Code.of(new InsnNode(SWAP), new InsnNode(POP)));
    return code;
  }

  private static MethodInsnNode hashOf(String descriptor) {
    String box =
        switch (descriptor) {
          case "Z" -> "Boolean";
          case "B", "C", "S", "I" -> "Integer";
          case "J" -> "Long";
          case "F" -> "Float";
          case "D" -> "Double";
          default -> "";
        };
    String argument = box.equals("Integer") ? "I" : descriptor;
    return box.isEmpty()
        ? new MethodInsnNode(INVOKESTATIC, "java/util/Objects", "hashCode", "(Ljava/lang/Object;)I")
        : new MethodInsnNode(INVOKESTATIC, "java/lang/" + box, "hashCode", "(" + argument + ")I");
  }
}
