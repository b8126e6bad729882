package allocgrade.sandbox.rewrite;

import static org.objectweb.asm.Opcodes.ACC_ENUM;
import static org.objectweb.asm.Opcodes.ACC_INTERFACE;
import static org.objectweb.asm.Opcodes.ASTORE;
import static org.objectweb.asm.Opcodes.PUTFIELD;
import static org.objectweb.asm.Opcodes.PUTSTATIC;

import allocgrade.spi.Hole;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.LocalVariableNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.VarInsnNode;

/**
 * Makes a {@code HashMap} or {@code HashSet} keep the order of insertion if its keys hash by
 * address, as enums and arrays do: the JDK asks those directly, so no stand-in can answer. Other
 * maps keep the order that students see on their own machines.
 *
 * <p>The key type is read from the variable that the new collection is stored in. Where that does
 * not tell, it is enough that the hand-in declares such a key anywhere.
 */
final class HashOrder {
  private static final Map<String, String> LINKED =
      Map.of(
          "java/util/HashMap", "java/util/LinkedHashMap",
          "java/util/HashSet", "java/util/LinkedHashSet");
  private static final Set<String> VALUE_TYPES =
      Set.of(
          "java/lang/Boolean",
          "java/lang/Byte",
          "java/lang/Character",
          "java/lang/Double",
          "java/lang/Float",
          "java/lang/Integer",
          "java/lang/Long",
          "java/lang/Short",
          "java/lang/String",
          "java/math/BigInteger",
          "java/util/List",
          "java/util/Map$Entry",
          Type.getInternalName(Hole.class));

  private final Hierarchy hierarchy;
  private final boolean anyAddressKeys;

  HashOrder(Hierarchy hierarchy) {
    this.hierarchy = hierarchy;
    this.anyAddressKeys = signatures().stream().anyMatch(this::mentionsAddressKeys);
  }

  void apply(ClassNode type, MethodNode method) {
    Set<MethodInsnNode> seen = new HashSet<>();
    for (Creation creation : Creation.in(method)) {
      seen.add(creation.constructor());
      String linked = LINKED.get(creation.start().desc);
      if (linked != null && needsOrder(destination(creation.constructor().getNext(), method))) {
        creation.start().desc = linked;
        creation.constructor().owner = linked;
      }
    }
    for (AbstractInsnNode instruction : method.instructions) {
      if (instruction instanceof MethodInsnNode call
          && call.name.equals("<init>")
          && call.owner.equals(type.superName)
          && !seen.contains(call)) {
        call.owner = superclassFor(type);
      }
    }
  }

  /** Returns the class that {@code type} must extend for its own keys to keep their order. */
  String superclassFor(ClassNode type) {
    String linked = LINKED.get(type.superName);
    return linked != null && needsOrder(type.signature) ? linked : type.superName;
  }

  private boolean needsOrder(@Nullable String signature) {
    List<String> keys = signature == null ? List.of() : keyTypes(signature);
    boolean unknown = keys.isEmpty() || keys.get(0).startsWith("T");
    return unknown ? anyAddressKeys : hashesByAddress(keys.get(0));
  }

  /** Returns the generic type of the variable that {@code store} writes, if it writes one. */
  private @Nullable String destination(AbstractInsnNode store, MethodNode method) {
    if (store instanceof FieldInsnNode target
        && (store.getOpcode() == PUTFIELD || store.getOpcode() == PUTSTATIC)) {
      ClassNode owner = hierarchy.own(target.owner);
      for (FieldNode field : owner == null ? List.<FieldNode>of() : owner.fields) {
        if (field.name.equals(target.name)) {
          return field.signature == null ? rawKeys(field.desc) : field.signature;
        }
      }
    } else if (store instanceof VarInsnNode target && store.getOpcode() == ASTORE) {
      int next = method.instructions.indexOf(store) + 1;
      for (LocalVariableNode local : locals(method)) {
        if (local.index == target.var
            && method.instructions.indexOf(local.start) <= next
            && next <= method.instructions.indexOf(local.end)) {
          return local.signature;
        }
      }
    }
    return null;
  }

  private static @Nullable String rawKeys(String descriptor) {
    return descriptor.endsWith("Map;") || descriptor.endsWith("Set;")
        ? "Ljava/util/Set<Ljava/lang/Object;>;"
        : null;
  }

  private List<String> signatures() {
    List<@Nullable String> all = new ArrayList<>();
    for (ClassNode type : hierarchy.classes()) {
      all.add(type.signature);
      type.fields.forEach(field -> all.add(field.signature));
      for (MethodNode method : type.methods) {
        all.add(method.signature);
        locals(method).forEach(local -> all.add(local.signature));
      }
    }
    return all.stream().filter(Objects::nonNull).toList();
  }

  private static List<LocalVariableNode> locals(MethodNode method) {
    return method.localVariables == null ? List.of() : method.localVariables;
  }

  private boolean mentionsAddressKeys(String signature) {
    return keyTypes(signature).stream().anyMatch(this::hashesByAddress);
  }

  /** Returns the first type argument of each map and set in a generic signature. */
  private static List<String> keyTypes(String signature) {
    List<String> keys = new ArrayList<>();
    for (int open = signature.indexOf('<'); open >= 0; open = signature.indexOf('<', open + 1)) {
      if (signature.startsWith("Map", open - 3) || signature.startsWith("Set", open - 3)) {
        int end = open + 1;
        for (int depth = 0; depth > 0 || ";*".indexOf(signature.charAt(end)) < 0; end++) {
          depth += signature.charAt(end) == '<' ? 1 : signature.charAt(end) == '>' ? -1 : 0;
        }
        keys.add(signature.substring(open + 1, end));
      }
    }
    return keys;
  }

  private boolean hashesByAddress(String keyType) {
    for (String part : keyType.split("[<>;+*]", -1)) {
      if (part.startsWith("[") || (part.startsWith("L") && !hashesByValue(part.substring(1)))) {
        return true;
      }
    }
    return false;
  }

  /** A student's class has its own hash code or is given one; an interface may hide an enum. */
  private boolean hashesByValue(String name) {
    ClassNode type = hierarchy.own(name);
    return type == null
        ? VALUE_TYPES.contains(name)
        : !Code.has(type.access, ACC_ENUM | ACC_INTERFACE);
  }
}
