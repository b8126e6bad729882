package allocgrade.sandbox.rewrite;

import static java.util.Objects.requireNonNull;
import static org.objectweb.asm.Opcodes.NEW;
import static org.objectweb.asm.Opcodes.PUTSTATIC;

import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ConstantDynamic;
import org.objectweb.asm.Handle;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TypeInsnNode;

/**
 * Holds each use of a JDK member against the allow-list: it stays, gives way to a stand-in, or gets
 * a trap in front. A trap never returns, so the instruction behind it is never even linked.
 */
final class ApiGate {
  private static final Set<String> BOOTSTRAPS =
      Set.of(
          "java/lang/invoke/LambdaMetafactory",
          "java/lang/invoke/StringConcatFactory",
          "java/lang/runtime/ObjectMethods",
          "java/lang/runtime/SwitchBootstraps");

  /** What javac uses to name an enum constant in a pattern switch. */
  private static final Set<String> LABEL_FACTORIES =
      Set.of(
          "java/lang/invoke/ConstantBootstraps.invoke",
          "java/lang/constant/ClassDesc.of",
          "java/lang/Enum$EnumDesc.of");

  private final AllowList allowed = AllowList.BUNDLED;
  private final Hierarchy hierarchy;
  private final InsnList code;

  ApiGate(Hierarchy hierarchy, MethodNode method) {
    this.hierarchy = hierarchy;
    this.code = method.instructions;
  }

  void apply() {
    for (AbstractInsnNode instruction : code.toArray()) {
      if (instruction instanceof MethodInsnNode call) {
        checkCall(call);
      } else if (instruction instanceof FieldInsnNode access) {
        checkField(access);
      } else if (instruction instanceof InvokeDynamicInsnNode dynamic) {
        checkDynamic(dynamic);
      } else if (instruction instanceof LdcInsnNode load) {
        if (load.cst instanceof Handle || load.cst instanceof ConstantDynamic) {
          trap(load, "java.lang.invoke.MethodHandle");
        }
      } else if (instruction.getOpcode() == NEW) {
        checkNew((TypeInsnNode) instruction);
      }
    }
  }

  /** The trap goes here, not at the constructor, so that the class is not even initialised. */
  private void checkNew(TypeInsnNode creation) {
    String ancestor = hierarchy.libraryAncestor(creation.desc);
    if (!allowed.isConstructible(ancestor)) {
      trap(creation, "new " + Code.binaryName(ancestor));
    }
  }

  private void checkField(FieldInsnNode access) {
    String declarer = hierarchy.declarer(access.owner, access.name, access.desc);
    if (declarer != null && hierarchy.isOwn(declarer)) {
      return;
    }
    String ruling = declarer == null ? null : allowed.ruling(declarer, access.name, access.desc);
    if (ruling == null || access.getOpcode() == PUTSTATIC) {
      trap(access, nameOf(access.owner, declarer) + "." + access.name);
    } else if (!ruling.equals(AllowList.AS_IS)) {
      Code.replace(code, access, Replacements.forField(ruling, access));
    }
  }

  private void checkCall(MethodInsnNode call) {
    String declarer =
        Replacements.isThreadRandom(call)
            ? call.owner
            : hierarchy.declarer(call.owner, call.name, call.desc);
    if (declarer != null && hierarchy.isOwn(declarer)) {
      checkOwnCall(call, declarer);
      return;
    }
    InsnList universal = Replacements.forUniversal(call, declarer);
    String ruling = declarer == null ? null : allowed.ruling(declarer, call.name, call.desc);
    if (universal != null) {
      Code.replace(code, call, universal);
    } else if (declarer == null || ruling == null) {
      String owner = nameOf(call.owner, declarer);
      trap(
          call,
          call.name.equals("<init>")
              ? "new " + owner + AllowList.parameters(call.desc)
              : owner + "." + call.name);
    } else if (!ruling.equals(AllowList.AS_IS)) {
      Code.replace(code, call, Replacements.forCall(ruling, call, declarer));
    }
  }

  private void checkOwnCall(MethodInsnNode call, String declarer) {
    InsnList universal = call.itf ? Replacements.forUniversal(call, declarer) : null;
    if (universal != null) {
      Code.replace(code, call, universal);
    } else {
      call.name = Declarations.safeName(declarer, call.name, call.desc, hierarchy);
    }
  }

  private void checkDynamic(InvokeDynamicInsnNode dynamic) {
    if (!BOOTSTRAPS.contains(dynamic.bsm.getOwner())) {
      trap(dynamic, Code.binaryName(dynamic.bsm.getOwner()) + "." + dynamic.bsm.getName());
    }
    for (Object argument : dynamic.bsmArgs) {
      if (!isHarmless(argument)) {
        trap(dynamic, "java.lang.invoke.MethodHandle");
      }
    }
  }

  /** Method references already lead to the student's own methods, whose calls are checked. */
  private boolean isHarmless(Object constant) {
    if (constant instanceof Handle handle) {
      String declarer = hierarchy.declarer(handle.getOwner(), handle.getName(), handle.getDesc());
      return declarer != null && hierarchy.isOwn(declarer);
    }
    return !(constant instanceof ConstantDynamic computed) || isLabel(computed);
  }

  private static boolean isLabel(Object constant) {
    if (constant instanceof Handle handle) {
      return LABEL_FACTORIES.contains(handle.getOwner() + "." + handle.getName());
    }
    return !(constant instanceof ConstantDynamic computed)
        || (isLabel(computed.getBootstrapMethod())
            && IntStream.range(0, computed.getBootstrapMethodArgumentCount())
                .allMatch(i -> isLabel(computed.getBootstrapMethodArgument(i))));
  }

  /** Names the type that the student wrote, which unlike the declarer is the same on every JDK. */
  private String nameOf(String owner, @Nullable String declarer) {
    boolean inherited =
        declarer != null && (hierarchy.isOwn(owner) || declarer.equals(Hierarchy.OBJECT));
    return Code.binaryName(inherited ? requireNonNull(declarer) : owner);
  }

  private void trap(AbstractInsnNode instruction, String member) {
    code.insertBefore(instruction, Code.trap(member));
  }
}
