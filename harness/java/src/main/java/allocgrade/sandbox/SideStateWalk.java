package allocgrade.sandbox;

import allocgrade.io.HarnessException;
import allocgrade.meter.SideState;
import allocgrade.sandbox.hooks.Guard;
import allocgrade.sandbox.hooks.Hashes;
import allocgrade.sandbox.hooks.SizeModel;
import allocgrade.sandbox.hooks.SourceMap;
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
 * fields, so no student code runs, and it sees what wrappers, views and lambdas hold. Each object
 * is put down to the last field of the student's on the way to it.
 */
final class SideStateWalk {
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

  /** Counting stops here, at 16 MiB or more, so that the walk itself cannot fill the heap. */
  private static final int MAX_OBJECTS = 1 << 20;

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

  private final ClassLoader studentLoader;
  private final Guard guard;
  private final Map<Class<?>, Layout> layouts = new HashMap<>();
  private final Deque<Reached> unvisited = new ArrayDeque<>();
  private final Set<Class<?>> statefulClasses = new HashSet<>();
  private final Map<String, Long> bytesByHolder = new HashMap<>();
  private IdentityHashMap<Object, Long> charged = new IdentityHashMap<>();

  private record Layout(long bytes, List<Link> links) {}

  /** A field that refers to an object. Its name is null unless the student wrote it. */
  private record Link(Field field, @Nullable String name) {}

  private record Reached(Object object, String holder) {}

  SideStateWalk(ClassLoader studentLoader, Guard guard) {
    this.studentLoader = studentLoader;
    this.guard = guard;
  }

  SideState measure(Object instance) {
    List<Field> statics = guard.statics().fieldsInUse();
    statefulClasses.clear();
    statics.forEach(field -> statefulClasses.add(field.getDeclaringClass()));
    walk(instance, "the allocator object");
    for (Field field : statics) {
      bytesByHolder.merge(nameOf(field), (long) SizeModel.slotBytes(field.getType()), Long::sum);
      walk(field.getType().isPrimitive() ? null : read(field, null), nameOf(field));
    }
    guard.interned().forEach(text -> walk(text, "interned strings"));

    List<SideState.Holder> holders = new ArrayList<>();
    long total = 0;
    for (Map.Entry<String, Long> held : bytesByHolder.entrySet()) {
      String name = held.getKey();
      holders.add(new SideState.Holder(name, held.getValue(), guard.sources().field(name)));
      total += held.getValue();
    }
    bytesByHolder.clear();
    charged = new IdentityHashMap<>();
    return new SideState(total, holders);
  }

  private void walk(@Nullable Object root, String holder) {
    reach(root, holder);
    while (!unvisited.isEmpty()) {
      Reached next = unvisited.pop();
      visit(next.object(), next.holder());
    }
  }

  private void reach(@Nullable Object object, String holder) {
    if (object != null && charged.size() < MAX_OBJECTS && counts(object)) {
      charge(object, sizeOf(object), holder);
    }
  }

  /** An array can be reached at two prices, and the higher holds whichever comes first. */
  private void charge(Object object, long bytes, String holder) {
    Long before = charged.get(object);
    if (before == null) {
      unvisited.push(new Reached(object, holder));
    }
    if (before == null || before < bytes) {
      charged.put(object, bytes);
      bytesByHolder.merge(holder, bytes - (before == null ? 0 : before), Long::sum);
    }
  }

  private void visit(Object object, String holder) {
    if (object instanceof Object[] elements) {
      for (Object element : elements) {
        reach(element, holder);
      }
    } else if (!object.getClass().isArray() && !(object instanceof String)) {
      for (Link link : layoutOf(object.getClass()).links()) {
        follow(object, link.field(), link.name() == null ? holder : link.name());
      }
    }
  }

  private void follow(Object object, Field field, String holder) {
    Object value = read(field, object);
    if (!isJdk(field.getDeclaringClass())) {
      reach(value, holder);
    } else if (value instanceof Object[] slots && field.getType().isArray()) {
      charge(slots, usedSlotBytes(object, slots), holder);
    } else if (!isCachedView(object, field, value)) {
      reach(value, holder);
    }
  }

  /**
   * Spare capacity and the spread over hash buckets vary with the JDK, so they are free. A null
   * before the last element of a list is no spare capacity: its place tells something.
   */
  private static long usedSlotBytes(Object collection, Object[] slots) {
    long used = 0;
    for (int i = 0; i < slots.length; i++) {
      if (slots[i] != null && !(collection instanceof Map && slots[i] instanceof Map.Entry)) {
        used = collection instanceof List ? i + 1 : used + 1;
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
    return layouts.computeIfAbsent(type, SideStateWalk::layOut);
  }

  private static Layout layOut(Class<?> type) {
    long fieldBytes = 0;
    List<Link> links = new ArrayList<>();
    for (Class<?> part = type; part != null; part = part.getSuperclass()) {
      for (Field field : part.getDeclaredFields()) {
        if (Modifier.isStatic(field.getModifiers()) || field.getName().equals(Hashes.FIELD)) {
          continue;
        }
        fieldBytes += isJdk(part) ? 0 : SizeModel.slotBytes(field.getType());
        if (!field.getType().isPrimitive() && (!isJdk(part) || isTransparent(type, field))) {
          field.setAccessible(true);
          boolean written = !isJdk(part) && !part.isHidden() && !field.isSynthetic();
          links.add(new Link(field, written ? nameOf(field) : null));
        }
      }
    }
    return new Layout(isJdk(type) ? jdkBytes(type) : SizeModel.objectBytes(fieldBytes), links);
  }

  private static String nameOf(Field field) {
    return SourceMap.fieldName(field.getDeclaringClass().getName(), field.getName());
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
