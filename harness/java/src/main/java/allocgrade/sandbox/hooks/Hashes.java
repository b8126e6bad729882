package allocgrade.sandbox.hooks;

import java.lang.ref.WeakReference;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Stand-ins for identity hash codes: objects are numbered in the order that a run asks. */
public final class Hashes {
  /** The field in which an instance of a student's class keeps its number. */
  public static final String FIELD = "identity-hash";

  private static final int MIN_SWEEP_SIZE = 1024;

  private final Map<Identity, Integer> numbers = new HashMap<>();
  private int sweepSize = MIN_SWEEP_SIZE;
  private int issued;

  /** A key that compares by identity and does not keep its object alive. */
  private static final class Identity extends WeakReference<Object> {
    private final int hash;

    Identity(Object object) {
      super(object);
      hash = System.identityHashCode(object);
    }

    @Override
    public int hashCode() {
      return hash;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Identity that && refersTo(that.get());
    }
  }

  Hashes() {}

  /** Hook: returns {@code current}, or a new number if that is still 0. */
  public static int assign(int current, Guard guard) {
    return current != 0 ? current : guard.hashes().next();
  }

  public static int identityHashCode(@Nullable Object object, Guard guard) {
    if (object instanceof Enum<?> constant) {
      return constant.name().hashCode();
    }
    if (object instanceof Numbered numbered) {
      return numbered.identityNumber$();
    }
    return object == null ? 0 : guard.hashes().numberOf(object);
  }

  public static int hashCode(Object object, Guard guard) {
    if (Inherited.HASH_CODE.get(object.getClass())) {
      return identityHashCode(object, guard);
    }
    if (object instanceof List<?> list && !SourceMap.isStudents(list.getClass())) {
      return hash(list.toArray(), guard);
    }
    return object.hashCode();
  }

  public static int hashOrZero(@Nullable Object object, Guard guard) {
    return object == null ? 0 : hashCode(object, guard);
  }

  public static int hash(@Nullable Object @Nullable [] objects, Guard guard) {
    if (objects == null) {
      return 0;
    }
    int hash = 1;
    for (Object object : objects) {
      hash = 31 * hash + hashOrZero(object, guard);
    }
    return hash;
  }

  private int numberOf(Object object) {
    if (numbers.size() >= sweepSize) {
      numbers.keySet().removeIf(key -> key.refersTo(null));
      sweepSize = Math.max(MIN_SWEEP_SIZE, 2 * numbers.size());
    }
    return numbers.computeIfAbsent(new Identity(object), key -> next());
  }

  /** Multiplying by an odd number spreads the codes and repeats none. */
  private int next() {
    return (++issued * 0x9E3779B1) & Integer.MAX_VALUE;
  }
}
