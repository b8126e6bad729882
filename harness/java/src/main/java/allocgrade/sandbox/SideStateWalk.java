package allocgrade.sandbox;

import allocgrade.finding.SourceLocation;
import allocgrade.io.HarnessException;
import allocgrade.meter.SideState;
import allocgrade.sandbox.ObjectLayouts.Layout;
import allocgrade.sandbox.ObjectLayouts.Link;
import allocgrade.sandbox.hooks.Guard;
import allocgrade.sandbox.hooks.SizeModel;
import allocgrade.sandbox.hooks.SourceMap;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Adds up the Java objects that an allocator holds on to, by {@link SizeModel}. It only reads
 * fields, so no student code runs, and it sees what wrappers, views and lambdas hold. Each object
 * is put down to the last field of the student's on the way to it.
 */
final class SideStateWalk {
  /** Counting stops here, at 16 MiB or more, so that the walk itself cannot fill the heap. */
  private static final int MAX_OBJECTS = 1 << 20;

  private final Guard guard;
  private final ObjectLayouts layouts;
  private final Set<Class<?>> statefulClasses = new HashSet<>();
  private final Map<String, Tally> talliesByName = new HashMap<>();
  private final IdentityHashMap<Field, Tally> talliesOfStatics = new IdentityHashMap<>();
  private final List<Tally> talliesInUse = new ArrayList<>();
  private final Tally allocatorObject;
  private final Tally internedStrings;
  private IdentityHashMap<Object, Reached> charged = new IdentityHashMap<>();
  private @Nullable Reached unvisited;
  private SideState last = SideState.NONE;

  /** The bytes that this walk has put down to one holder. */
  static final class Tally {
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
    this.layouts = new ObjectLayouts(studentLoader, this::tallyOf);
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
    Layout layout = layouts.of(object.getClass());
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
      charge(slots, layouts.of(slots.getClass()), usedSlotBytes(object, slots), holder);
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

  private Tally tallyOf(Field field) {
    return talliesByName.computeIfAbsent(
        SourceMap.fieldName(field.getDeclaringClass().getName(), field.getName()),
        name -> new Tally(name, guard.sources().field(name)));
  }

  private static @Nullable Object readStatic(Field field) {
    try {
      return field.get(null);
    } catch (IllegalAccessException e) {
      throw new HarnessException("cannot read " + field, e);
    }
  }
}
