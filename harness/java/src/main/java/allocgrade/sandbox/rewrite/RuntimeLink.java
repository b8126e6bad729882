package allocgrade.sandbox.rewrite;

import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.CHECKCAST;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.GETSTATIC;
import static org.objectweb.asm.Opcodes.INVOKEINTERFACE;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;
import static org.objectweb.asm.Opcodes.PUTSTATIC;
import static org.objectweb.asm.Opcodes.RETURN;
import static org.objectweb.asm.Opcodes.V17;

import allocgrade.meter.Meter;
import allocgrade.sandbox.hooks.Guard;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.MethodInsnNode;

/**
 * The class through which rewritten code finds its meter and guard. Each loader defines its own, so
 * both are constants to the JIT compiler. Java source cannot spell its name.
 */
final class RuntimeLink {
  static final String NAME = "hand-in/Link";
  static final String GUARD_DESCRIPTOR = Type.getDescriptor(Guard.class);

  private static final String GUARD = Type.getInternalName(Guard.class);
  private static final String METER = Type.getInternalName(Meter.class);
  private static final String METER_DESCRIPTOR = Type.getDescriptor(Meter.class);

  private RuntimeLink() {}

  static AbstractInsnNode guard() {
    return new FieldInsnNode(GETSTATIC, NAME, "guard", GUARD_DESCRIPTOR);
  }

  /** Calls a method of the meter. */
  static InsnList meter(String method, String descriptor, AbstractInsnNode... arguments) {
    InsnList code = Code.of(new FieldInsnNode(GETSTATIC, NAME, "meter", METER_DESCRIPTOR));
    code.add(Code.of(arguments));
    code.add(new MethodInsnNode(INVOKEVIRTUAL, METER, method, descriptor));
    return code;
  }

  /** Returns the class, which takes the guard from its loader: a supplier of that. */
  static byte[] classFile() {
    ClassWriter writer = new ClassWriter(0);
    writer.visit(V17, ACC_PUBLIC | ACC_FINAL, NAME, null, Hierarchy.OBJECT, null);
    int constant = ACC_PUBLIC | ACC_STATIC | ACC_FINAL;
    writer.visitField(constant, "guard", GUARD_DESCRIPTOR, null, null);
    writer.visitField(constant, "meter", METER_DESCRIPTOR, null, null);
    MethodVisitor code = writer.visitMethod(ACC_STATIC, "<clinit>", "()V", null, null);
    code.visitLdcInsn(Type.getObjectType(NAME));
    code.visitMethodInsn(
        INVOKEVIRTUAL, "java/lang/Class", "getClassLoader", "()Ljava/lang/ClassLoader;", false);
    code.visitMethodInsn(
        INVOKEINTERFACE, "java/util/function/Supplier", "get", "()Ljava/lang/Object;", true);
    code.visitTypeInsn(CHECKCAST, GUARD);
    code.visitInsn(DUP);
    code.visitFieldInsn(PUTSTATIC, NAME, "guard", GUARD_DESCRIPTOR);
    code.visitMethodInsn(INVOKEVIRTUAL, GUARD, "meter", "()" + METER_DESCRIPTOR, false);
    code.visitFieldInsn(PUTSTATIC, NAME, "meter", METER_DESCRIPTOR);
    code.visitInsn(RETURN);
    code.visitMaxs(2, 0);
    return writer.toByteArray();
  }
}
