package allocgrade.sandbox.rewrite;

import static org.objectweb.asm.Opcodes.ACC_INTERFACE;
import static org.objectweb.asm.Opcodes.ACC_MODULE;
import static org.objectweb.asm.Opcodes.ACC_NATIVE;
import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_SYNCHRONIZED;
import static org.objectweb.asm.Opcodes.ACC_SYNTHETIC;
import static org.objectweb.asm.Opcodes.ACONST_NULL;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.ATHROW;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.DUP_X1;
import static org.objectweb.asm.Opcodes.GETFIELD;
import static org.objectweb.asm.Opcodes.IRETURN;
import static org.objectweb.asm.Opcodes.PUTFIELD;

import allocgrade.sandbox.hooks.Hashes;
import allocgrade.sandbox.hooks.Numbered;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.MethodNode;

/** Changes what a class declares, where the JVM or the JDK would call it outside a run. */
final class Declarations {
  private static final Set<String> STACK_METHODS =
      Set.of(
          "getStackTrace()[Ljava/lang/StackTraceElement;",
          "fillInStackTrace()Ljava/lang/Throwable;");

  private Declarations() {}

  /**
   * Returns what a student's method is called once rewritten. A finalizer is renamed so that it
   * never runs by itself, and a throwable's stack methods so that its line can always be read.
   */
  static String safeName(String declarer, String name, String descriptor, Hierarchy hierarchy) {
    String signature = name + descriptor;
    boolean calledByJvm =
        signature.equals("finalize()V")
            || (STACK_METHODS.contains(signature)
                && hierarchy.isSubtype(declarer, "java/lang/Throwable"));
    return calledByJvm ? name + "-renamed" : name;
  }

  /** Renames such methods, and gives native ones a trap for a body. */
  static void makeSafe(ClassNode type, Hierarchy hierarchy) {
    for (MethodNode method : type.methods) {
      method.name = safeName(type.name, method.name, method.desc, hierarchy);
      method.access &= ~ACC_SYNCHRONIZED;
      if (Code.has(method.access, ACC_NATIVE)) {
        method.access &= ~ACC_NATIVE;
        method.instructions.add(Code.trap("native method " + method.name));
        method.visitInsn(ACONST_NULL);
        method.visitInsn(ATHROW);
        method.visitMaxs(2, Type.getArgumentsAndReturnSizes(method.desc) >> 2);
      }
    }
  }

  /** Lists the topmost student classes that inherit {@code Object.hashCode}. */
  static List<ClassNode> needingIdentity(Hierarchy hierarchy) {
    List<ClassNode> types = new ArrayList<>();
    for (ClassNode type : hierarchy.classes()) {
      if (!Code.has(type.access, ACC_INTERFACE | ACC_MODULE)
          && !hierarchy.isOwn(type.superName)
          && Hierarchy.OBJECT.equals(hierarchy.declarer(type.name, "hashCode", "()I"))) {
        types.add(type);
      }
    }
    return types;
  }

  /** Adds a hash code that JDK collections see too: a number drawn when it is first asked for. */
  static void addIdentity(ClassNode type) {
    type.interfaces.add(Type.getInternalName(Numbered.class));
    type.fields.add(new FieldNode(ACC_PRIVATE | ACC_SYNTHETIC, Hashes.FIELD, "I", null, null));
    type.methods.add(numberGetter(type, Numbered.METHOD));
    type.methods.add(numberGetter(type, "hashCode"));
  }

  private static MethodNode numberGetter(ClassNode type, String name) {
    MethodNode method = new MethodNode(ACC_PUBLIC | ACC_SYNTHETIC, name, "()I", null, null);
    method.visitVarInsn(ALOAD, 0);
    method.visitInsn(DUP);
    method.visitFieldInsn(GETFIELD, type.name, Hashes.FIELD, "I");
    method.instructions.add(Code.hook(Hashes.class, "assign", "(I)I"));
    method.visitInsn(DUP_X1);
    method.visitFieldInsn(PUTFIELD, type.name, Hashes.FIELD, "I");
    method.visitInsn(IRETURN);
    method.visitMaxs(3, 1);
    return method;
  }
}
