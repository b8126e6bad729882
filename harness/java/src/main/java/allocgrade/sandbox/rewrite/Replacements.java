package allocgrade.sandbox.rewrite;

import static org.objectweb.asm.Opcodes.INVOKEINTERFACE;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;

import allocgrade.sandbox.hooks.Guard;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.MethodInsnNode;

/** Builds the code that takes the place of a JDK member whose result would not be repeatable. */
final class Replacements {
  private static final String HOOKS = Code.internalName(Guard.class.getPackageName()) + "/";
  private static final String OBJECT = "Ljava/lang/Object;";

  private Replacements() {}

  /** Tells whether this was {@code ThreadLocalRandom.current()} before its class was swapped. */
  static boolean isThreadRandom(MethodInsnNode call) {
    return call.owner.equals("java/util/Random") && call.name.equals("current");
  }

  static InsnList forField(String ruling, FieldInsnNode access) {
    return hook(ruling, access.name, "()" + access.desc);
  }

  static InsnList forCall(String ruling, MethodInsnNode call, String declarer) {
    if (ruling.equals("StrictMath")) {
      return Code.of(
          new MethodInsnNode(INVOKESTATIC, "java/lang/StrictMath", call.name, call.desc));
    }
    if (call.name.equals("<init>")) {
      InsnList seeded = hook(ruling, "seed", "()J");
      seeded.add(new MethodInsnNode(INVOKESPECIAL, call.owner, call.name, "(J)V"));
      return seeded;
    }
    if (call.name.equals("of") && !call.desc.startsWith("([")) {
      InsnList packed = Code.pack(Type.getArgumentCount(call.desc), Type.getType(OBJECT));
      packed.add(hook(ruling, call.name, "([" + OBJECT + ")" + Type.getReturnType(call.desc)));
      return packed;
    }
    if (call.getOpcode() == INVOKESTATIC) {
      return hook(ruling, call.name, call.desc);
    }
    if (call.getOpcode() == INVOKESPECIAL && call.name.endsWith("Message")) {
      // The stand-in would call the override that this super call is part of.
      return Code.of(call.clone(Map.of()));
    }
    String receiver = ruling.equals("Throwables") ? "java/lang/Throwable" : declarer;
    return hook(ruling, call.name, "(L" + receiver + ";" + call.desc.substring(1));
  }

  /**
   * Returns the stand-in for a call of {@code hashCode} or {@code toString} that may end up in
   * {@code Object}, {@code Enum} or {@code Throwable}; null for any other call.
   */
  static @Nullable InsnList forUniversal(MethodInsnNode call, @Nullable String declarer) {
    boolean general = call.itf || Hierarchy.OBJECT.equals(declarer);
    boolean virtual = call.getOpcode() == INVOKEVIRTUAL || call.getOpcode() == INVOKEINTERFACE;
    if (call.name.equals("hashCode") && call.desc.equals("()I")) {
      return general || "java/lang/Enum".equals(declarer)
          ? hook("Hashes", virtual ? "hashCode" : "identityHashCode", "(" + OBJECT + ")I")
          : null;
    }
    boolean text = virtual && call.name.equals("toString") && call.desc.startsWith("()");
    return text && (general || "java/lang/Throwable".equals(declarer))
        ? hook("Texts", call.name, "(" + OBJECT + ")Ljava/lang/String;")
        : null;
  }

  /** A ruling names a hook class, and after a dot the method if its name is not the member's. */
  private static InsnList hook(String ruling, String member, String descriptor) {
    int dot = ruling.indexOf('.');
    return dot < 0
        ? Code.hook(HOOKS + ruling, member, descriptor)
        : Code.hook(HOOKS + ruling.substring(0, dot), ruling.substring(dot + 1), descriptor);
  }
}
