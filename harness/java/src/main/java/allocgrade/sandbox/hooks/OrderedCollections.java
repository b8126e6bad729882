package allocgrade.sandbox.hooks;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.stream.Collector;
import java.util.stream.Collectors;

/**
 * Stand-ins for the sets and maps that the JDK makes in an order that changes from one JVM to the
 * next. These keep the order of insertion instead.
 */
public final class OrderedCollections {
  private OrderedCollections() {}

  public static Set<Object> setOf(Object[] elements, Guard guard) {
    // The JDK's own factory rejects nulls and repeats.
    return Set.of(elements).isEmpty() ? Set.of() : copyOf(Arrays.asList(elements), guard);
  }

  public static Map<Object, Object> mapOf(Object[] keysAndValues, Guard guard) {
    Map.Entry<?, ?>[] entries = new Map.Entry<?, ?>[keysAndValues.length / 2];
    Arrays.setAll(entries, i -> Map.entry(keysAndValues[2 * i], keysAndValues[2 * i + 1]));
    return ofEntries(entries, guard);
  }

  public static Map<Object, Object> ofEntries(Map.Entry<?, ?>[] entries, Guard guard) {
    Map<Object, Object> map = new LinkedHashMap<>();
    for (Map.Entry<?, ?> entry : entries) {
      if (map.put(requireNonNull(entry.getKey()), requireNonNull(entry.getValue())) != null) {
        throw new IllegalArgumentException("duplicate key");
      }
    }
    return Collections.unmodifiableMap(map);
  }

  public static Set<Object> copyOf(Collection<?> elements, Guard guard) {
    return Collections.unmodifiableSet(new LinkedHashSet<>(List.copyOf(elements)));
  }

  public static Map<Object, Object> copyOf(Map<?, ?> map, Guard guard) {
    return ofEntries(map.entrySet().toArray(new Map.Entry<?, ?>[0]), guard);
  }

  public static Collector<Object, ?, Set<Object>> toUnmodifiableSet(Guard guard) {
    return Collectors.collectingAndThen(Collectors.toList(), list -> copyOf(list, guard));
  }

  public static <T, K, V> Collector<T, ?, Map<Object, Object>> toUnmodifiableMap(
      Function<T, K> key, Function<T, V> value, Guard guard) {
    return toUnmodifiableMap(key, value, OrderedCollections::rejectRepeat, guard);
  }

  public static <T, K, V> Collector<T, ?, Map<Object, Object>> toUnmodifiableMap(
      Function<T, K> key, Function<T, V> value, BinaryOperator<V> merge, Guard guard) {
    return Collectors.collectingAndThen(
        Collectors.toMap(key, value, merge, LinkedHashMap::new), map -> copyOf(map, guard));
  }

  public static <T> Collector<T, ?, Set<T>> toSet(Guard guard) {
    return Collectors.collectingAndThen(
        Collectors.<T, Set<T>>toCollection(LinkedHashSet::new),
        set -> hashesRepeat(set) ? new HashSet<>(set) : set);
  }

  public static <T, K, V> Collector<T, ?, Map<K, V>> toMap(
      Function<T, K> key, Function<T, V> value, Guard guard) {
    return toMap(key, value, OrderedCollections::rejectRepeat, guard);
  }

  public static <T, K, V> Collector<T, ?, Map<K, V>> toMap(
      Function<T, K> key, Function<T, V> value, BinaryOperator<V> merge, Guard guard) {
    return Collectors.collectingAndThen(
        Collectors.<T, K, V, Map<K, V>>toMap(key, value, merge, LinkedHashMap::new),
        OrderedCollections::hashedIfRepeatable);
  }

  public static <T, K> Collector<T, ?, Map<K, List<T>>> groupingBy(
      Function<T, K> key, Guard guard) {
    return groupingBy(key, Collectors.toList(), guard);
  }

  public static <T, K, A, V> Collector<T, ?, Map<K, V>> groupingBy(
      Function<T, K> key, Collector<T, A, V> group, Guard guard) {
    return Collectors.collectingAndThen(
        Collectors.<T, K, V, A, Map<K, V>>groupingBy(key, LinkedHashMap::new, group),
        OrderedCollections::hashedIfRepeatable);
  }

  /** Numbers and strings keep the order that students see on their own machines. */
  private static <K, V> Map<K, V> hashedIfRepeatable(Map<K, V> map) {
    if (!hashesRepeat(map.keySet())) {
      return map;
    }
    Map<K, V> hashed = new HashMap<>();
    map.forEach(hashed::put);
    return hashed;
  }

  private static boolean hashesRepeat(Set<?> keys) {
    return keys.stream().allMatch(key -> key == null || Texts.isPlain(key));
  }

  @SuppressWarnings("DoNotCallSuggester") // It is a merge function.
  private static <V> V rejectRepeat(V first, V second) {
    throw new IllegalStateException("duplicate key");
  }
}
