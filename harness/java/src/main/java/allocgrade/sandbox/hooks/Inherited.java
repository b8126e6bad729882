package allocgrade.sandbox.hooks;

import allocgrade.io.HarnessException;
import java.util.Set;

/** Tells whether a class leaves a method to {@code Object} or {@code Enum}, which use addresses. */
final class Inherited extends ClassValue<Boolean> {
  static final Inherited HASH_CODE = new Inherited("hashCode", Set.of(Object.class, Enum.class));
  static final Inherited TO_STRING = new Inherited("toString", Set.of(Object.class));

  private final String method;
  private final Set<Class<?>> declarers;

  private Inherited(String method, Set<Class<?>> declarers) {
    this.method = method;
    this.declarers = declarers;
  }

  @Override
  protected Boolean computeValue(Class<?> type) {
    try {
      return declarers.contains(type.getMethod(method).getDeclaringClass());
    } catch (NoSuchMethodException e) {
      throw new HarnessException(type + " has no " + method, e);
    }
  }
}
