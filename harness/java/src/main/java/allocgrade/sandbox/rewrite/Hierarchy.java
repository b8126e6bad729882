package allocgrade.sandbox.rewrite;

import allocgrade.spi.Allocator;
import allocgrade.spi.Hole;
import allocgrade.spi.Memory;
import allocgrade.spi.Policy;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Finds the class that really declares a member, as the JVM will, through the hand-in's classes,
 * the SPI and the JDK. It initialises no class. All names are internal names.
 */
final class Hierarchy {
  static final String OBJECT = "java/lang/Object";
  static final List<Class<?>> SPI =
      List.of(Allocator.class, Memory.class, Hole.class, Policy.class);

  private final Map<String, ClassNode> own = new LinkedHashMap<>();
  private final Map<String, Optional<Class<?>>> library = new HashMap<>();
  private final Map<String, List<String>> lineages = new HashMap<>();
  private final Map<Member, Optional<String>> declarers = new HashMap<>();

  /** Has its methods spelled out: the ones that a record gets are slow to link and to run. */
  private record Member(String owner, String name, String descriptor) {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Member member
          && name.equals(member.name)
          && owner.equals(member.owner)
          && descriptor.equals(member.descriptor);
    }

    @Override
    public int hashCode() {
      return 31 * owner.hashCode() + name.hashCode();
    }
  }

  Hierarchy(List<ClassNode> classes) {
    classes.forEach(type -> own.put(type.name, type));
    SPI.forEach(type -> library.put(Type.getInternalName(type), Optional.of(type)));
  }

  Collection<ClassNode> classes() {
    return own.values();
  }

  boolean isOwn(String name) {
    return own.containsKey(name);
  }

  @Nullable ClassNode own(String name) {
    return own.get(name);
  }

  /** Returns the class itself if it is not the student's, else its first such superclass. */
  String libraryAncestor(String name) {
    ClassNode type = own.get(name);
    return type == null ? name : libraryAncestor(type.superName);
  }

  boolean isSubtype(String name, String ancestor) {
    return lineage(name).contains(ancestor);
  }

  /** Returns who declares a method or, if the descriptor is a field's, a field; null if no one. */
  @Nullable String declarer(String owner, String name, String descriptor) {
    if (name.equals("<init>")) {
      return owner;
    }
    Member key = new Member(owner, name, descriptor);
    Optional<String> known = declarers.get(key);
    if (known == null) {
      known = search(owner.startsWith("[") ? OBJECT : owner, name, descriptor);
      declarers.put(key, known);
    }
    return known.orElse(null);
  }

  private Optional<String> search(String owner, String name, String descriptor) {
    for (String type : lineage(owner)) {
      if (declares(type, name, descriptor)) {
        return Optional.of(type);
      }
    }
    return Optional.empty();
  }

  /** Lists a type, its superclasses, and then its interfaces from the nearest outward. */
  List<String> lineage(String name) {
    List<String> types = lineages.get(name);
    if (types == null) {
      types = new ArrayList<>();
      for (String type = name; type != null; type = superclass(type)) {
        types.add(type);
      }
      for (int i = 0; i < types.size(); i++) {
        for (String implemented : interfaces(types.get(i))) {
          if (!types.contains(implemented)) {
            types.add(implemented);
          }
        }
      }
      lineages.put(name, types);
    }
    return types;
  }

  private @Nullable String superclass(String name) {
    ClassNode type = own.get(name);
    if (type != null) {
      return type.superName;
    }
    Class<?> found = libraryClass(name);
    if (found == null || found == Object.class) {
      return null;
    }
    return found.isInterface() ? OBJECT : Type.getInternalName(found.getSuperclass());
  }

  private List<String> interfaces(String name) {
    ClassNode type = own.get(name);
    if (type != null) {
      return type.interfaces;
    }
    Class<?> found = libraryClass(name);
    List<String> names = new ArrayList<>();
    for (Class<?> implemented : found == null ? new Class<?>[0] : found.getInterfaces()) {
      names.add(Type.getInternalName(implemented));
    }
    return names;
  }

  private boolean declares(String owner, String name, String descriptor) {
    ClassNode type = own.get(owner);
    if (type != null) {
      return declaresOwn(type, name, descriptor);
    }
    Class<?> found = libraryClass(owner);
    if (found == null) {
      return false;
    }
    if (descriptor.startsWith("(")) {
      return libraryMethod(found, name, descriptor) != null;
    }
    for (Field field : found.getDeclaredFields()) {
      // A private field is passed over: javac saw past it, to a constant of an interface.
      if (field.getName().equals(name) && !Modifier.isPrivate(field.getModifiers())) {
        return true;
      }
    }
    return false;
  }

  private static boolean declaresOwn(ClassNode type, String name, String descriptor) {
    for (MethodNode method : type.methods) {
      if (method.name.equals(name) && method.desc.equals(descriptor)) {
        return true;
      }
    }
    for (FieldNode field : type.fields) {
      if (field.name.equals(name) && field.desc.equals(descriptor)) {
        return true;
      }
    }
    return false;
  }

  static @Nullable Method libraryMethod(Class<?> type, String name, String descriptor) {
    for (Method method : type.getDeclaredMethods()) {
      if (method.getName().equals(name) && Type.getMethodDescriptor(method).equals(descriptor)) {
        return method;
      }
    }
    return null;
  }

  /** Returns a class of the SPI or the JDK; null for any other name. */
  @Nullable Class<?> libraryClass(String name) {
    return library.computeIfAbsent(name, Hierarchy::jdkClass).orElse(null);
  }

  private static Optional<Class<?>> jdkClass(String name) {
    try {
      ClassLoader jdk = ClassLoader.getPlatformClassLoader();
      return Optional.of(Class.forName(Code.binaryName(name), false, jdk));
    } catch (ClassNotFoundException | LinkageError absent) {
      return Optional.empty();
    }
  }
}
