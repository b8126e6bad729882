package allocgrade.sandbox;

import allocgrade.io.HarnessException;
import allocgrade.sandbox.SideStateWalk.Tally;
import allocgrade.sandbox.hooks.Hashes;
import allocgrade.sandbox.hooks.SizeModel;
import allocgrade.spi.Hole;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.lang.ref.Reference;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What an object of each class adds to side state, and which of its fields lead to more. */
final class ObjectLayouts {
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

  /**
   * All that is asked of a class, as each question is slow and the walk is frequent.
   *
   * @param elementBytes 0 unless it is an array
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Layout(boolean counts, long bytes, long elementBytes, Link[] links) {}

  /** A field that refers to an object. It has a tally only if the student wrote it. */
  record Link(Field field, VarHandle reader, boolean ofJdk, @Nullable Tally tally) {}

  private final ClassLoader studentLoader;
  private final Function<Field, Tally> tallies;
  private final IdentityHashMap<Class<?>, Layout> layouts = new IdentityHashMap<>();

  ObjectLayouts(ClassLoader studentLoader, Function<Field, Tally> tallies) {
    this.studentLoader = studentLoader;
    this.tallies = tallies;
  }

  Layout of(Class<?> type) {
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
          links.add(
              new Link(field, readerOf(field), isJdk(part), written ? tallies.apply(field) : null));
        }
      }
    }
    return new Layout(
        true,
        isJdk(type) ? jdkBytes(type) : SizeModel.objectBytes(fieldBytes),
        0,
        links.toArray(new Link[0]));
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
