package allocgrade.sandbox;

import allocgrade.io.HarnessException;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Field;
import org.jspecify.annotations.Nullable;

/** Reads private fields, the JDK's included. */
final class Fields {
  private Fields() {}

  static Field opened(Field field) {
    if (!field.trySetAccessible()) {
      openPackageOf(field.getDeclaringClass());
      field.setAccessible(true);
    }
    return field;
  }

  static @Nullable Object read(Field field, @Nullable Object holder) {
    try {
      return field.get(holder);
    } catch (IllegalAccessException e) {
      throw new HarnessException("cannot read " + field, e);
    }
  }

  /**
   * Does what {@code --add-opens} does, but only once a hand-in holds a JDK object. The option
   * itself would cost every worker the JDK's archived module graph, and so a slower start.
   */
  private static void openPackageOf(Class<?> type) {
    try {
      MethodType signature = MethodType.methodType(void.class, String.class, Module.class);
      trustedLookup()
          .findVirtual(Module.class, "implAddOpens", signature)
          .invoke(type.getModule(), type.getPackageName(), Fields.class.getModule());
    } catch (Throwable e) {
      throw new HarnessException(
          "this JVM does not let the grader measure side state; use JDK 17 to 25", e);
    }
  }

  private static MethodHandles.Lookup trustedLookup() throws ReflectiveOperationException {
    Class<?> type = Class.forName("sun.misc.Unsafe");
    Object unsafe = opened(type.getDeclaredField("theUnsafe")).get(null);
    Field lookup = MethodHandles.Lookup.class.getDeclaredField("IMPL_LOOKUP");
    Object base = type.getMethod("staticFieldBase", Field.class).invoke(unsafe, lookup);
    Object offset = type.getMethod("staticFieldOffset", Field.class).invoke(unsafe, lookup);
    return (MethodHandles.Lookup)
        type.getMethod("getObject", Object.class, long.class).invoke(unsafe, base, offset);
  }
}
