package allocgrade.sandbox.rewrite;

import static java.util.Objects.requireNonNull;
import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_STATIC;

import allocgrade.spi.Hole;
import allocgrade.spi.Memory;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Knows which methods the JDK can call back, and which certainly do not recurse, such as an
 * allocator's many small accessors. Those need not track their depth, and so can be inlined.
 */
final class CallGraph {
  /** Classes whose methods never call student code back. */
  private static final Set<String> LEAF_OWNERS =
      Set.of(
          Type.getInternalName(Memory.class),
          Type.getInternalName(Hole.class),
          "java/lang/Math",
          "java/lang/Byte",
          "java/lang/Short",
          "java/lang/Integer",
          "java/lang/Long");

  /** Classes that keep no object of the student's, unless the hand-in extends them. */
  private static final Set<String> PLAIN_CLASSES =
      Set.of("java/lang/String", "java/lang/StringBuilder", "java/util/Arrays", "java/util/BitSet");

  /** Longer chains of calls are tracked, so that untracked frames cannot add up to much. */
  private static final int MAX_CHAIN = 8;

  private final Hierarchy hierarchy;
  private final Map<String, List<MethodNode>> bySignature = new HashMap<>();
  private final Map<MethodNode, Integer> numbers = new HashMap<>();
  private final Set<MethodNode> callbacks = new HashSet<>();
  private final Set<MethodNode> bounded = new HashSet<>();
  private final Set<String> extended = new HashSet<>();

  CallGraph(Hierarchy hierarchy) {
    this.hierarchy = hierarchy;
    List<MethodNode> open = new ArrayList<>();
    Set<String> overridable = jdkSignatures();
    for (ClassNode type : hierarchy.classes()) {
      extended.add(type.superName);
      for (MethodNode method : type.methods) {
        bySignature
            .computeIfAbsent(method.name + method.desc, key -> new ArrayList<>())
            .add(method);
        numbers.put(method, numbers.size() + 1);
        if (method.name.startsWith("lambda$") || overridable.contains(method.name + method.desc)) {
          callbacks.add(method);
        } else {
          open.add(method);
        }
      }
    }
    for (int chain = 0; chain < MAX_CHAIN; chain++) {
      bounded.addAll(open.stream().filter(this::callsOnlyBounded).toList());
      open.removeAll(bounded);
    }
  }

  boolean mayRecurse(MethodNode method) {
    return !bounded.contains(method);
  }

  int numberOf(MethodNode method) {
    return requireNonNull(numbers.get(method));
  }

  boolean isCallback(MethodNode method) {
    return callbacks.contains(method);
  }

  boolean mayReachCallback(AbstractInsnNode instruction) {
    return !callbacks.isEmpty() && isOpen(instruction);
  }

  /** Tells whether an instruction runs JDK code that can make objects, as a constructor does. */
  boolean mayMakeObjects(AbstractInsnNode instruction) {
    if (!(instruction instanceof MethodInsnNode call)) {
      return instruction instanceof InvokeDynamicInsnNode;
    }
    String declarer = hierarchy.declarer(call.owner, call.name, call.desc);
    if (declarer != null && LEAF_OWNERS.contains(declarer)) {
      return call.name.equals("<init>") || call.desc.endsWith(";");
    }
    // A method of the student's interface may be inherited from a JDK class.
    return declarer == null || call.itf || !hierarchy.isOwn(declarer);
  }

  /** Lists the methods of the JDK's types that the hand-in extends, but not that of printing. */
  private Set<String> jdkSignatures() {
    return hierarchy.classes().stream()
        .flatMap(type -> hierarchy.lineage(type.name).stream())
        .distinct()
        .filter(name -> name.startsWith("java/"))
        .flatMap(name -> Stream.ofNullable(hierarchy.libraryClass(name)))
        .flatMap(type -> Stream.of(type.getDeclaredMethods()))
        .filter(method -> !Code.has(method.getModifiers(), ACC_STATIC | ACC_PRIVATE))
        .filter(method -> !method.getName().equals("toString"))
        .map(method -> method.getName() + Type.getMethodDescriptor(method))
        .collect(Collectors.toSet());
  }

  private boolean isOpen(AbstractInsnNode instruction) {
    return instruction instanceof InvokeDynamicInsnNode
        || (instruction instanceof MethodInsnNode call && !isBounded(call));
  }

  private boolean callsOnlyBounded(MethodNode method) {
    for (AbstractInsnNode instruction : method.instructions) {
      if (isOpen(instruction)) {
        return false;
      }
    }
    // A method without code may be implemented by a lambda.
    return method.instructions.size() > 0;
  }

  /** Any student method of the same signature is taken for a possible target. */
  private boolean isBounded(MethodInsnNode call) {
    String declarer = hierarchy.declarer(call.owner, call.name, call.desc);
    return declarer != null
        && (hierarchy.isOwn(declarer) || LEAF_OWNERS.contains(declarer) || isPlain(call))
        && bounded.containsAll(bySignature.getOrDefault(call.name + call.desc, List.of()));
  }

  /** Tells whether a call of the JDK is given nothing that could lead back to student code. */
  private boolean isPlain(MethodInsnNode call) {
    boolean plainOwner =
        PLAIN_CLASSES.contains(call.owner)
            || (call.name.equals("<init>")
                && hierarchy.isSubtype(call.owner, "java/lang/Throwable"));
    if (!plainOwner || extended.contains(call.owner)) {
      return false;
    }
    for (Type argument : Type.getArgumentTypes(call.desc)) {
      Type element = argument.getSort() == Type.ARRAY ? argument.getElementType() : argument;
      if (element.getSort() == Type.OBJECT
          && !element.getInternalName().equals("java/lang/String")) {
        return false;
      }
    }
    return true;
  }
}
