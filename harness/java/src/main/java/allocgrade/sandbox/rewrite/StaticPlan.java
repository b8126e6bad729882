package allocgrade.sandbox.rewrite;

import static java.util.Objects.requireNonNull;
import static org.objectweb.asm.Opcodes.ACC_ENUM;
import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_INTERFACE;
import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_SYNTHETIC;
import static org.objectweb.asm.Opcodes.GETSTATIC;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.NEW;
import static org.objectweb.asm.Opcodes.PUTSTATIC;
import static org.objectweb.asm.Opcodes.RETURN;

import allocgrade.sandbox.hooks.StaticScope;
import allocgrade.sandbox.hooks.Statics;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TypeInsnNode;

/**
 * Decides how each class gets fresh static fields for every run.
 *
 * <ul>
 *   <li>A class without static state, as {@link Constants} tells, needs nothing.
 *   <li>An ordinary class is <em>replayed</em>: its initialiser becomes a plain method, which
 *       {@link Statics} runs wherever the JVM would have.
 *   <li>An enum or interface with state can be initialised only <em>once</em>, so a run that does
 *       that is followed by a new class loader.
 * </ul>
 */
final class StaticPlan {
  private final Hierarchy hierarchy;
  private final Set<String> constant = new HashSet<>();
  private final List<String> stateful = new ArrayList<>();

  StaticPlan(Hierarchy hierarchy) {
    this.hierarchy = hierarchy;
    for (ClassNode type : hierarchy.classes()) {
      if (Constants.isAllConstant(type, hierarchy)) {
        constant.add(type.name);
      } else if (hasStatics(type)) {
        stateful.add(type.name);
      }
    }
  }

  List<StaticScope> scopes() {
    List<StaticScope> scopes = new ArrayList<>();
    for (String name : stateful) {
      String superclass = requireNonNull(hierarchy.own(name)).superName;
      scopes.add(new StaticScope(Code.binaryName(name), replayedScope(superclass)));
    }
    return scopes;
  }

  /** Returns the scope of the class, or of its nearest superclass, that is replayed. */
  int replayedScope(String name) {
    ClassNode type = hierarchy.own(name);
    if (type == null || isOnce(type)) {
      return StaticScope.NONE;
    }
    return stateful.contains(name) ? stateful.indexOf(name) : replayedScope(type.superName);
  }

  /**
   * Tells whether a method is left as it is. Such methods run in whichever run comes first, so
   * counting them would make one run depend on another.
   */
  boolean isInert(ClassNode type, MethodNode method) {
    boolean listsConstants =
        Code.has(type.access, ACC_ENUM)
            && Code.has(method.access, ACC_STATIC)
            && method.desc.equals("()[L" + type.name + ";")
            && (method.name.equals("values") || Code.has(method.access, ACC_SYNTHETIC));
    return listsConstants || (constant.contains(type.name) && method.name.startsWith("<"));
  }

  /** Puts a check before each instruction that would initialise another, replayed class. */
  void guardUses(ClassNode type, MethodNode method) {
    if (stateful.isEmpty()) {
      return;
    }
    for (AbstractInsnNode instruction : method.instructions.toArray()) {
      String used = initialisedBy(instruction);
      int scope = used == null || used.equals(type.name) ? StaticScope.NONE : replayedScope(used);
      if (scope != StaticScope.NONE) {
        method.instructions.insertBefore(
            instruction, Code.hook(Statics.class, "ensure", "(I)V", Code.push(scope)));
      }
    }
  }

  private @Nullable String initialisedBy(AbstractInsnNode instruction) {
    int opcode = instruction.getOpcode();
    if (instruction instanceof FieldInsnNode field
        && (opcode == GETSTATIC || opcode == PUTSTATIC)) {
      return hierarchy.declarer(field.owner, field.name, field.desc);
    }
    if (instruction instanceof MethodInsnNode call && opcode == INVOKESTATIC) {
      return hierarchy.isOwn(call.owner)
          ? hierarchy.declarer(call.owner, call.name, call.desc)
          : null;
    }
    return opcode == NEW ? ((TypeInsnNode) instruction).desc : null;
  }

  /** Prepares a class's fields and initialiser. Constants are marked synthetic, to be left out. */
  void makeRepeatable(ClassNode type) {
    int scope = stateful.indexOf(type.name);
    if (scope < 0) {
      return;
    }
    for (FieldNode field : type.fields) {
      if (field.value != null && Code.has(field.access, ACC_STATIC)) {
        field.access |= ACC_SYNTHETIC;
      } else if (Code.has(field.access, ACC_STATIC) && !isOnce(type)) {
        field.access &= ~ACC_FINAL;
      }
    }
    MethodNode initialiser = initialiserOf(type);
    if (isOnce(type)) {
      initialiser.instructions.insert(
          Code.hook(Statics.class, "initialisingOnce", "(I)V", Code.push(scope)));
    } else {
      initialiser.name = StaticScope.INITIALISER;
      initialiser.access = ACC_PRIVATE | ACC_STATIC | ACC_SYNTHETIC;
    }
  }

  private static MethodNode initialiserOf(ClassNode type) {
    for (MethodNode method : type.methods) {
      if (method.name.equals("<clinit>")) {
        return method;
      }
    }
    MethodNode empty = new MethodNode(ACC_STATIC, "<clinit>", "()V", null, null);
    empty.visitInsn(RETURN);
    empty.visitMaxs(2, 0);
    type.methods.add(empty);
    return empty;
  }

  private static boolean hasStatics(ClassNode type) {
    return type.methods.stream().anyMatch(method -> method.name.equals("<clinit>"))
        || type.fields.stream()
            .anyMatch(
                f ->
                    Code.has(f.access, ACC_STATIC)
                        && !Code.has(f.access, ACC_SYNTHETIC)
                        && f.value == null);
  }

  private static boolean isOnce(ClassNode type) {
    return Code.has(type.access, ACC_ENUM | ACC_INTERFACE);
  }
}
