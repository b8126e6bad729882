package allocgrade.sandbox.hooks;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Stack;
import java.util.TreeMap;
import java.util.Vector;
import org.jspecify.annotations.Nullable;

/** Holds a single JDK collection or string builder to the memory limit as it grows. */
public final class Growth {
  private static final int SLOT = SizeModel.REFERENCE_BYTES;
  private static final int NODE = SizeModel.JDK_OBJECT_BYTES;

  /** Exact classes only: the size of a subclass or a wrapper could be student code. */
  private static final Map<Class<?>, Integer> BYTES_PER_ELEMENT =
      Map.ofEntries(
          Map.entry(ArrayList.class, SLOT),
          Map.entry(ArrayDeque.class, SLOT),
          Map.entry(PriorityQueue.class, SLOT),
          Map.entry(Vector.class, SLOT),
          Map.entry(Stack.class, SLOT),
          Map.entry(LinkedList.class, NODE),
          Map.entry(HashSet.class, NODE),
          Map.entry(LinkedHashSet.class, NODE),
          Map.entry(HashMap.class, NODE),
          Map.entry(LinkedHashMap.class, NODE),
          Map.entry(TreeMap.class, NODE));

  private Growth() {}

  /** Hook: something is about to be added to a collection or a map. */
  public static void adding(@Nullable Object target, Guard guard) {
    Integer elementBytes = target == null ? null : BYTES_PER_ELEMENT.get(target.getClass());
    if (elementBytes != null && target instanceof Collection<?> collection) {
      Allocations.reserving(collection.size(), elementBytes, guard);
    } else if (elementBytes != null && target instanceof Map<?, ?> map) {
      Allocations.reserving(map.size(), elementBytes, guard);
    }
    guard.exhaustion().watchHeap();
  }

  /** Hook: text was appended. */
  public static void appended(StringBuilder text, Guard guard) {
    Allocations.reserving(text.length(), Character.BYTES, guard);
  }
}
