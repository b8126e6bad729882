package allocgrade.sandbox;

import allocgrade.finding.SourceLocation;
import allocgrade.io.HarnessException;
import allocgrade.meter.SideState;
import allocgrade.sandbox.hooks.Guard;
import allocgrade.sandbox.hooks.Hashes;
import allocgrade.sandbox.hooks.SizeModel;
import allocgrade.sandbox.hooks.SourceMap;
import allocgrade.spi.Hole;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.lang.ref.Reference;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collection;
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
  private final IdentityHashMap<Class<?>, Layout> layouts = new IdentityHashMap<>();
  private final Set<Class<?>> statefulClasses = new HashSet<>();
  private final Map<String, Tally> talliesByName = new HashMap<>();
  private final IdentityHashMap<Field, Tally> talliesOfStatics = new IdentityHashMap<>();
  private final List<Tally> talliesInUse = new ArrayList<>();
  private final Tally allocatorObject;
  private final Tally internedStrings;
  private IdentityHashMap<Object, Reached> charged = new IdentityHashMap<>();
  private @Nullable Reached unvisited;
  private SideState last = SideState.NONE;

  /**
   * All that is asked of a class, as each question is slow and the walk is frequent.
   *
   * @param elementBytes 0 unless it is an array
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Layout(boolean counts, long bytes, long elementBytes, Link[] links) {}

  /** A field that refers to an object. It has a tally only if the student wrote it. */
  private record Link(Field field, VarHandle reader, boolean ofJdk, @Nullable Tally tally) {}

  /** The bytes that this walk has put down to one holder. */
  private static final class Tally {
    final String name;
    final @Nullable SourceLocation location;
    boolean inUse;
    long bytes;

    Tally(String name, @Nullable SourceLocation location) {
      this.name = name;
      this.location = location;
    }
  }

  private static final class Reached {
    final Object object;
    final Layout layout;
    final Tally holder;

    /** The object to visit after this one. */
    final @Nullable Reached next;

    long bytes;

    Reached(Object object, Layout layout, Tally holder, @Nullable Reached next) {
      this.object = object;
      this.layout = layout;
      this.holder = holder;
      this.next = next;
    }
  }

  SideStateWalk(ClassLoader studentLoader, Guard guard) {
    this.studentLoader = studentLoader;
    this.guard = guard;
    allocatorObject = new Tally("the allocator object", null);
    internedStrings = new Tally("interned strings", null);
  }

  SideState measure(Object instance) {
    List<Field> statics = guard.statics().fieldsInUse();
    statefulClasses.clear();
    for (int i = 0; i < statics.size(); i++) {
      statefulClasses.add(statics.get(i).getDeclaringClass());
    }
    walk(instance, allocatorObject);
    for (int i = 0; i < statics.size(); i++) {
      walkStatic(statics.get(i));
    }
    if (!guard.interned().isEmpty()) {
      guard.interned().forEach(text -> walk(text, internedStrings));
    }
    if (!isAsLast()) {
      last = sumUp();
    }
    while (!talliesInUse.isEmpty()) {
      Tally tally = talliesInUse.remove(talliesInUse.size() - 1);
      tally.bytes = 0;
      tally.inUse = false;
    }
    charged = new IdentityHashMap<>(Math.min(charged.size(), MAX_OBJECTS / 16));
    return last;
  }

  private void walkStatic(Field field) {
    Tally tally = talliesOfStatics.get(field);
    if (tally == null) {
      tally = tallyOf(field);
      talliesOfStatics.put(field, tally);
    }
    add(tally, SizeModel.slotBytes(field.getType()));
    walk(field.getType().isPrimitive() ? null : readStatic(field), tally);
  }

  /** Most operations leave the state as it was, and then it need not be described again. */
  private boolean isAsLast() {
    List<SideState.Holder> holders = last.holders();
    boolean same = holders.size() == talliesInUse.size();
    for (int i = 0; same && i < talliesInUse.size(); i++) {
      Tally tally = talliesInUse.get(i);
      same = holders.get(i).bytes() == tally.bytes && holders.get(i).name().equals(tally.name);
    }
    return same;
  }

  private SideState sumUp() {
    List<SideState.Holder> holders = new ArrayList<>(talliesInUse.size());
    long total = 0;
    for (Tally tally : talliesInUse) {
      holders.add(new SideState.Holder(tally.name, tally.bytes, tally.location));
      total += tally.bytes;
    }
    return new SideState(total, holders);
  }

  private void walk(@Nullable Object root, Tally holder) {
    reach(root, holder);
    for (Reached next = unvisited; next != null; next = unvisited) {
      unvisited = next.next;
      visit(next.object, next.layout, next.holder);
    }
  }

  /** Constants and the harness's objects are free. So are enums without state. */
  private void reach(@Nullable Object object, Tally holder) {
    if (object == null
        || charged.size() >= MAX_OBJECTS
        || (object instanceof Enum<?> constant
            && !statefulClasses.contains(constant.getDeclaringClass()))) {
      return;
    }
    Layout layout = layoutOf(object.getClass());
    if (object instanceof String) {
      charge(object, layout, SizeModel.sequenceBytes(object), holder);
    } else if (layout.elementBytes() > 0) {
      charge(
          object,
          layout,
          SizeModel.objectBytes(layout.elementBytes() * Array.getLength(object)),
          holder);
    } else if (layout.counts()) {
      charge(object, layout, layout.bytes(), holder);
    }
  }

  /** An array can be reached at two prices, and the higher holds whichever comes first. */
  private void charge(Object object, Layout layout, long bytes, Tally holder) {
    Reached reached = charged.get(object);
    if (reached == null) {
      reached = new Reached(object, layout, holder, unvisited);
      charged.put(object, reached);
      unvisited = reached;
    } else if (reached.bytes >= bytes) {
      return;
    }
    add(holder, bytes - reached.bytes);
    reached.bytes = bytes;
  }

  private void add(Tally tally, long bytes) {
    if (!tally.inUse) {
      tally.inUse = true;
      talliesInUse.add(tally);
    }
    tally.bytes += bytes;
  }

  private void visit(Object object, Layout layout, Tally holder) {
    if (object instanceof Object[] elements) {
      for (Object element : elements) {
        reach(element, holder);
      }
    } else {
      for (Link link : layout.links()) {
        Tally own = link.tally();
        follow(object, link, own == null ? holder : own);
      }
    }
  }

  private void follow(Object object, Link link, Tally holder) {
    Field field = link.field();
    Object value = (Object) link.reader().get(object);
    if (!link.ofJdk()) {
      reach(value, holder);
    } else if (value instanceof Object[] slots && field.getType().isArray()) {
      charge(slots, layoutOf(slots.getClass()), usedSlotBytes(object, slots), holder);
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

  private Layout layoutOf(Class<?> type) {
    Layout layout = layouts.get(type);
    if (layout == null) {
      layout = layOut(type);
      layouts.put(type, layout);
    }
    return layout;
  }

  private Layout layOut(Class<?> type) {
    if (type.isArray()) {
      return new Layout(true, 0, SizeModel.slotBytes(type.getComponentType()), new Link[0]);
    }
    boolean counts = type != Class.class && (isJdk(type) || type == Hole.class || isStudents(type));
    if (!counts || type == String.class) {
      return new Layout(counts, 0, 0, new Link[0]);
    }
    long fieldBytes = 0;
    List<Link> links = new ArrayList<>();
    for (Class<?> part = type; part != null; part = part.getSuperclass()) {
      for (Field field : part.getDeclaredFields()) {
        if (Modifier.isStatic(field.getModifiers()) || field.getName().equals(Hashes.FIELD)) {
          continue;
        }
        fieldBytes += isJdk(part) ? 0 : SizeModel.slotBytes(field.getType());
        if (!field.getType().isPrimitive() && (!isJdk(part) || isTransparent(type, field))) {
          boolean written = !isJdk(part) && !part.isHidden() && !field.isSynthetic();
          links.add(new Link(field, readerOf(field), isJdk(part), written ? tallyOf(field) : null));
        }
      }
    }
    return new Layout(
        true,
        isJdk(type) ? jdkBytes(type) : SizeModel.objectBytes(fieldBytes),
        0,
        links.toArray(new Link[0]));
  }

  private Tally tallyOf(Field field) {
    return talliesByName.computeIfAbsent(
        SourceMap.fieldName(field.getDeclaringClass().getName(), field.getName()),
        name -> new Tally(name, guard.sources().field(name)));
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

  private static @Nullable Object readStatic(Field field) {
    try {
      return field.get(null);
    } catch (IllegalAccessException e) {
      throw new HarnessException("cannot read " + field, e);
    }
  }

  /** A handle reads several times as fast as reflection does. */
  private static VarHandle readerOf(Field field) {
    try {
      return MethodHandles.privateLookupIn(field.getDeclaringClass(), MethodHandles.lookup())
          .unreflectVarHandle(field);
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
