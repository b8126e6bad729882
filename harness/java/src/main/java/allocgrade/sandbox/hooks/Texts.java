package allocgrade.sandbox.hooks;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Stand-ins that keep the host's locale, line ends and object addresses out of strings. */
public final class Texts {
  /** Put before the name of a student's class that could be taken for one of the harness's. */
  public static final String RENAMED_PREFIX = "hand-in.";

  /** Formatting takes far longer than a step, and a loop of it must still end by the budget. */
  private static final int WORK_PER_FORMAT = 10;

  private Texts() {}

  /** Returns a class's name as the student knows it; a lambda's holds an address. */
  public static String nameOf(Class<?> type) {
    String name = type.getName();
    int lambda = name.indexOf("$$Lambda");
    name = lambda < 0 ? name : name.substring(0, lambda) + "$$Lambda";
    return name.startsWith(RENAMED_PREFIX) ? name.substring(RENAMED_PREFIX.length()) : name;
  }

  /** Blanks the addresses that JDK code wrote, as when it prints a list of arrays. */
  public static String withoutAddresses(String text) {
    if (text.indexOf('@') < 0) {
      return text;
    }
    return text.replaceAll("\\$\\$Lambda[$/][\\w/]{1,40}", "\\$\\$Lambda")
        .replaceAll("(\\[[ZBCSIJFD]|;|java\\.lang\\.Object|\\$\\$Lambda)@[0-9a-f]{1,8}", "$1@...");
  }

  public static String getName(Class<?> type, Guard guard) {
    return nameOf(type);
  }

  public static String getSimpleName(Class<?> type, Guard guard) {
    return type.isHidden() ? "Lambda" : type.getSimpleName();
  }

  public static String toString(Object value, Guard guard) {
    if (value instanceof Throwable thrown) {
      return Throwables.describe(thrown, guard);
    }
    return showsAddress(value)
        ? nameOf(value.getClass()) + "@" + Integer.toHexString(Hashes.hashCode(value, guard))
        : value.toString();
  }

  public static String valueOf(@Nullable Object value, Guard guard) {
    return value == null ? "null" : toString(value, guard);
  }

  public static StringBuilder append(StringBuilder text, @Nullable Object value, Guard guard) {
    return text.append(valueOf(value, guard));
  }

  public static String format(String format, @Nullable Object @Nullable [] values, Guard guard) {
    return format(Locale.US, format, values, guard);
  }

  public static String format(
      @Nullable Locale locale, String format, @Nullable Object @Nullable [] values, Guard guard) {
    guard.meter().burn(WORK_PER_FORMAT);
    return formatFreely(locale, format, values, guard);
  }

  static String formatFreely(
      @Nullable Locale locale, String format, @Nullable Object @Nullable [] values, Guard guard) {
    @Nullable Object[] shown =
        values == null ? new Object[1] : Arrays.copyOf(values, values.length, Object[].class);
    for (int i = 0; i < shown.length; i++) {
      Object value = shown[i];
      if (value != null && (value instanceof Throwable || showsAddress(value))) {
        shown[i] = toString(value, guard);
      }
    }
    return String.format(locale, format, shown).replace(System.lineSeparator(), "\n");
  }

  public static String toUpperCase(String text, Guard guard) {
    return text.toUpperCase(Locale.ROOT);
  }

  public static String toLowerCase(String text, Guard guard) {
    return text.toLowerCase(Locale.ROOT);
  }

  public static byte[] getBytes(String text, Guard guard) {
    return text.getBytes(StandardCharsets.UTF_8);
  }

  /** The JVM's table of strings could hold bookkeeping, so what goes into it is side state. */
  public static String intern(String text, Guard guard) {
    String shared = text.intern();
    guard.interned().add(shared);
    return shared;
  }

  public static Locale locale(Guard guard) {
    return Locale.US;
  }

  public static String lineSeparator(Guard guard) {
    return "\n";
  }

  static boolean isPlain(Object value) {
    return value instanceof String
        || value instanceof Integer
        || value instanceof Long
        || value instanceof Double
        || value instanceof Boolean
        || value instanceof Character
        || value instanceof Byte
        || value instanceof Short
        || value instanceof Float;
  }

  private static boolean showsAddress(Object value) {
    return Inherited.TO_STRING.get(value.getClass());
  }
}
