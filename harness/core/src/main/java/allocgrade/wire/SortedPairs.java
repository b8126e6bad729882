package allocgrade.wire;

import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.Arrays;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A decoded map. Its keys come sorted, so two arrays will do, and are quick to fill. */
final class SortedPairs extends AbstractMap<Object, @Nullable Object> {
  private final Object[] keys;
  private final @Nullable Object[] values;

  SortedPairs(Object[] keys, @Nullable Object[] values) {
    this.keys = keys;
    this.values = values;
  }

  @SuppressWarnings("unchecked") // The keys of one map have one type.
  static int compare(Object key, Object other) {
    return key instanceof String text
        ? text.compareTo((String) other)
        : ((Comparable<Object>) key).compareTo(other);
  }

  @Override
  public boolean containsKey(Object key) {
    return Arrays.binarySearch(keys, key) >= 0;
  }

  @Override
  public @Nullable Object get(Object key) {
    int index = Arrays.binarySearch(keys, key);
    return index < 0 ? null : values[index];
  }

  @Override
  public Set<Entry<Object, @Nullable Object>> entrySet() {
    return new AbstractSet<>() {
      @Override
      public int size() {
        return keys.length;
      }

      @Override
      public Iterator<Entry<Object, @Nullable Object>> iterator() {
        return new Iterator<>() {
          private int next;

          @Override
          public boolean hasNext() {
            return next < keys.length;
          }

          @Override
          public Entry<Object, @Nullable Object> next() {
            if (!hasNext()) {
              throw new NoSuchElementException();
            }
            return new SimpleImmutableEntry<Object, @Nullable Object>(keys[next], values[next++]);
          }
        };
      }
    };
  }
}
