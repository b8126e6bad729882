package allocgrade.c.runtime;

import java.lang.reflect.Method;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The functions that a program can import: the public methods of four classes. A method takes and
 * returns {@code long} for a pointer or a size, and otherwise {@code int} or {@code double}.
 */
public final class Library {
  private static final Map<String, Method> BY_NAME = methods();

  private Library() {}

  /** Returns the method for a C name: {@code __assert_fail} is {@code assertFail}. */
  public static @Nullable Method find(String function) {
    return BY_NAME.get(function.replaceFirst("^_+", ""));
  }

  private static Map<String, Method> methods() {
    Map<String, Method> methods = new HashMap<>();
    for (Class<?> part : List.of(Bytes.class, Printing.class, Calculations.class, Services.class)) {
      for (Method method : part.getMethods()) {
        Class<?> result = method.getReturnType();
        if (method.getDeclaringClass().equals(part) && result.isPrimitive()) {
          methods.put(method.getName().replaceAll("[A-Z]", "_$0").toLowerCase(Locale.ROOT), method);
        }
      }
    }
    return Map.copyOf(methods);
  }
}
