package allocgrade.dist;

import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.WildcardType;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;

/** The Java API: the types that users start from, and all that their signatures reach. */
final class JavaApi {
  private static final List<Class<?>> ENTRY_POINTS =
      List.of(
          allocgrade.spi.Allocator.class,
          allocgrade.junit.CheckedMemory.class,
          allocgrade.junit.RubricTests.class,
          allocgrade.junit.Traces.class,
          allocgrade.api.Grader.class,
          allocgrade.api.InProcess.class,
          allocgrade.batch.Batch.class,
          allocgrade.batch.Merge.class,
          allocgrade.gradebook.Gradebook.class,
          allocgrade.rubric.Rubrics.class,
          allocgrade.io.InputException.class,
          allocgrade.io.HarnessException.class,
          allocgrade.meter.Violation.class);

  private final Set<Class<?>> types = new HashSet<>();
  private final SortedSet<String> signatures = new TreeSet<>();

  JavaApi() {
    ENTRY_POINTS.forEach(this::reach);
  }

  Set<Class<?>> types() {
    return types;
  }

  /** Returns a line for each type, supertype and member: the type's name, a colon, and the rest. */
  SortedSet<String> signatures() {
    return signatures;
  }

  private void reach(Type type) {
    if (type instanceof ParameterizedType generic) {
      reach(generic.getRawType());
      reachAll(generic.getActualTypeArguments());
    } else if (type instanceof WildcardType wildcard) {
      reachAll(wildcard.getUpperBounds());
      reachAll(wildcard.getLowerBounds());
    } else if (type instanceof GenericArrayType array) {
      reach(array.getGenericComponentType());
    } else if (type instanceof Class<?> array && array.isArray()) {
      reach(array.getComponentType());
    } else if (type instanceof Class<?> plain
        && plain.getName().startsWith("allocgrade.")
        && types.add(plain)) {
      describe(plain);
    }
  }

  private void reachAll(Type[] reached) {
    Arrays.stream(reached).forEach(this::reach);
  }

  private void describe(Class<?> type) {
    // Newer JDKs put these two words into the generic string, and older ones do not.
    String declared = type.toGenericString().replaceAll("(non-)?sealed ", "");
    add(type, (type.isSealed() ? "sealed " : "") + declared);
    Stream.concat(
            Stream.ofNullable(type.getGenericSuperclass()),
            Arrays.stream(type.getGenericInterfaces()))
        .filter(parent -> !parent.equals(Object.class))
        .forEach(
            parent -> {
              add(type, "is a " + parent.getTypeName());
              reach(parent);
            });
    Stream.<Member[]>of(
            type.getDeclaredFields(), type.getDeclaredConstructors(), type.getDeclaredMethods())
        .flatMap(Arrays::stream)
        .filter(member -> isVisible(member.getModifiers()) && !member.isSynthetic())
        .filter(member -> !Set.of("equals", "hashCode", "toString").contains(member.getName()))
        .forEach(member -> describe(type, member));
    Arrays.stream(type.getDeclaredClasses())
        .filter(nested -> isVisible(nested.getModifiers()))
        .forEach(this::reach);
  }

  private void describe(Class<?> type, Member member) {
    if (member instanceof Field field) {
      add(type, field.toGenericString());
      reach(field.getGenericType());
    } else if (member instanceof Executable executable) {
      add(type, executable.toGenericString());
      reachAll(executable.getGenericParameterTypes());
      if (executable instanceof Method method) {
        reach(method.getGenericReturnType());
      }
    }
  }

  private void add(Class<?> type, String signature) {
    String text = signature.replace(" " + type.getName() + ".", " ").replace("synchronized ", "");
    signatures.add(
        (type.getName() + ": " + text)
            .replaceAll("\\b(allocgrade|java\\.lang|java\\.util)\\.", ""));
  }

  private static boolean isVisible(int modifiers) {
    return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
  }
}
