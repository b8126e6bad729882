package allocgrade.sandbox;

import allocgrade.io.HarnessException;
import allocgrade.sandbox.hooks.Hashes;
import allocgrade.sandbox.hooks.SizeModel;
import allocgrade.spi.Hole;
import java.lang.ref.Reference;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Adds up the Java objects that an allocator holds on to, by {@link SizeModel}. It only reads
 * fields, so no student code runs, and it sees what wrappers, views and lambdas hold.
 */
final class SideState {
  /** The JDK packages whose objects are looked into. The JVM must have opened them to us. */
  static final List<String> READ_PACKAGES =
      List.of(
          "java.io",
          "java.lang",
          "java.math",
          "java.nio",
          "java.text",
          "java.util",
          "java.util.concurrent",
          "java.util.concurrent.atomic",
          "java.util.function",
          "java.util.regex",
          "java.util.stream");

  private static final List<Class<?>> OPAQUE_TYPES =
      List.of(Thread.class, ClassLoader.class, Module.class, Reference.class, Locale.class);
  private static final Set<String> STACK_FIELDS = Set.of("backtrace", "stackTrace");

  /** Of patterns and formats only the text counts: what is built from it varies with the JDK. */
  private static final Set<String> TEXT_FIELDS =
      Set.of(
          "pattern",
          "parentPattern",
          "text",
          "positivePrefix",
          "positiveSuffix",
          "negativePrefix",
          "negativeSuffix");

  private final @Nullable ClassLoader studentLoader;
  private final IdentityHashMap<Object, Long> charged = new IdentityHashMap<>();
  private final Map<Class<?>, Layout> layouts = new HashMap<>();
  private final Deque<Object> unvisited = new ArrayDeque<>();
  private final Set<Class<?>> statefulClasses = new HashSet<>();
  private long total;

  private record Layout(long bytes, List<Field> references) {}

  private SideState(@Nullable ClassLoader studentLoader) {
    this.studentLoader = studentLoader;
  }

  static long bytes(Object instance, List<Field> statics) {
    SideState state = new SideState(instance.getClass().getClassLoader());
    statics.forEach(field -> state.statefulClasses.add(field.getDeclaringClass()));
    state.reach(instance);
    for (Field field : statics) {
      state.total += SizeModel.slotBytes(field.getType());
      if (!field.getType().isPrimitive()) {
        state.reach(read(field, null));
      }
    }
    while (!state.unvisited.isEmpty()) {
      state.visit(state.unvisited.pop());
    }
    return state.total;
  }

  private void reach(@Nullable Object object) {
    if (object != null && counts(object)) {
      charge(object, sizeOf(object));
    }
  }

  /** An array can be reached at two prices, and the higher holds whichever comes first. */
  private void charge(Object object, long bytes) {
    Long before = charged.get(object);
    if (before == null) {
      unvisited.push(object);
    }
    if (before == null || before < bytes) {
      charged.put(object, bytes);
      total += bytes - (before == null ? 0 : before);
    }
  }

  private void visit(Object object) {
    if (object instanceof Object[] elements) {
      for (Object element : elements) {
        reach(element);
      }
    } else if (!object.getClass().isArray() && !(object instanceof String)) {
      for (Field field : layoutOf(object.getClass()).references()) {
        follow(object, field);
      }
    }
  }

  private void follow(Object holder, Field field) {
    Object value = read(field, holder);
    if (!isJdk(field.getDeclaringClass())) {
      reach(value);
    } else if (value instanceof Object[] slots && field.getType().isArray()) {
      charge(slots, usedSlotBytes(slots));
    } else if (!isCachedView(holder, field, value)) {
      reach(value);
    }
  }

  /** Spare capacity and the spread over hash buckets vary with the JDK, so they are free. */
  private static long usedSlotBytes(Object[] slots) {
    long used = 0;
    for (Object slot : slots) {
      if (slot != null && !(slot instanceof Map.Entry)) {
        used++;
      }
    }
    return used * SizeModel.REFERENCE_BYTES;
  }

  private static boolean isCachedView(Object holder, Field field, @Nullable Object value) {
    return holder instanceof Map
        && Modifier.isTransient(field.getModifiers())
        && (value instanceof Collection || value instanceof Map);
  }

  /** Constants and the harness's objects are free. So are enums without state. */
  private boolean counts(Object object) {
    Class<?> type = object.getClass();
    if (object instanceof Enum<?> constant) {
      return statefulClasses.contains(constant.getDeclaringClass());
    }
    if (object instanceof Class) {
      return false;
    }
    return type.isArray() || isJdk(type) || type == Hole.class || isStudents(type);
  }

  private long sizeOf(Object object) {
    return object.getClass().isArray() || object instanceof String
        ? SizeModel.sequenceBytes(object)
        : layoutOf(object.getClass()).bytes();
  }

  private Layout layoutOf(Class<?> type) {
    return layouts.computeIfAbsent(type, SideState::layOut);
  }

  private static Layout layOut(Class<?> type) {
    long fieldBytes = 0;
    List<Field> references = new ArrayList<>();
    for (Class<?> part = type; part != null; part = part.getSuperclass()) {
      for (Field field : part.getDeclaredFields()) {
        if (Modifier.isStatic(field.getModifiers()) || field.getName().equals(Hashes.FIELD)) {
          continue;
        }
        fieldBytes += isJdk(part) ? 0 : SizeModel.slotBytes(field.getType());
        if (!field.getType().isPrimitive() && (!isJdk(part) || isTransparent(type, field))) {
          field.setAccessible(true);
          references.add(field);
        }
      }
    }
    return new Layout(isJdk(type) ? jdkBytes(type) : SizeModel.objectBytes(fieldBytes), references);
  }

  private static long jdkBytes(Class<?> type) {
    if (type.getName().equals("java.util.concurrent.ConcurrentSkipListMap$Index")) {
      return 0; // The JDK makes a random number of these.
    }
    boolean boxed =
        type.getPackageName().equals("java.lang")
            && (type.getSuperclass() == Number.class
                || type == Character.class
                || type == Boolean.class);
    return boxed ? SizeModel.HEADER_BYTES : SizeModel.JDK_OBJECT_BYTES;
  }

  private static boolean isTransparent(Class<?> type, Field field) {
    String inPackage = field.getDeclaringClass().getPackageName();
    if (inPackage.equals("java.util.regex") || inPackage.equals("java.text")) {
      return TEXT_FIELDS.contains(field.getName());
    }
    return READ_PACKAGES.contains(inPackage)
        && !STACK_FIELDS.contains(field.getName())
        && OPAQUE_TYPES.stream().noneMatch(opaque -> opaque.isAssignableFrom(type));
  }

  private static @Nullable Object read(Field field, @Nullable Object holder) {
    try {
      return field.get(holder);
    } catch (IllegalAccessException e) {
      throw new HarnessException("cannot read " + field, e);
    }
  }

  private boolean isStudents(Class<?> type) {
    return Objects.equals(type.getClassLoader(), studentLoader);
  }

  private static boolean isJdk(Class<?> type) {
    return type.getClassLoader() == null;
  }
}
