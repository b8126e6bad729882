package allocgrade.sandbox.rewrite;

import allocgrade.spi.Hole;
import allocgrade.spi.Memory;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Finds the methods that certainly do not recurse, such as an allocator's many small accessors.
 * They need not track their depth, and so stay small enough to be inlined.
 */
final class Recursion {
  /** Classes whose methods never call student code back. */
  private static final Set<String> LEAF_OWNERS =
      Set.of(
          Type.getInternalName(Memory.class),
          Type.getInternalName(Hole.class),
          "java/lang/Math",
          "java/lang/Integer",
          "java/lang/Long");

  /** Longer chains of calls are tracked, so that untracked frames cannot add up to much. */
  private static final int MAX_CHAIN = 8;

  private final Hierarchy hierarchy;
  private final Map<String, List<MethodNode>> bySignature = new HashMap<>();
  private final Set<MethodNode> bounded = new HashSet<>();

  Recursion(Hierarchy hierarchy) {
    this.hierarchy = hierarchy;
    List<MethodNode> open = new ArrayList<>();
    for (ClassNode type : hierarchy.classes()) {
      for (MethodNode method : type.methods) {
        bySignature
            .computeIfAbsent(method.name + method.desc, key -> new ArrayList<>())
            .add(method);
        open.add(method);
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

  private boolean callsOnlyBounded(MethodNode method) {
    for (AbstractInsnNode instruction : method.instructions) {
      if (instruction instanceof InvokeDynamicInsnNode
          || (instruction instanceof MethodInsnNode call && !isBounded(call))) {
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
        && (hierarchy.isOwn(declarer) || LEAF_OWNERS.contains(declarer))
        && bounded.containsAll(bySignature.getOrDefault(call.name + call.desc, List.of()));
  }
}
