package allocgrade.gradebook.sheet;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds things by an id that may have been through a spreadsheet. */
public final class IdIndex<T> {
  private final Map<String, Set<T>> byId = new HashMap<>();
  private final Map<String, Set<T>> byNumber = new HashMap<>();

  /** Files {@code value} under the id, unless that is empty. */
  public void add(String id, T value) {
    if (!Cells.id(id).isEmpty()) {
      byId.computeIfAbsent(Cells.id(id), key -> new LinkedHashSet<>()).add(value);
      byNumber.computeIfAbsent(Cells.idAsNumber(id), key -> new LinkedHashSet<>()).add(value);
    }
  }

  /** Returns what has this id; failing that, what has it but for zeroes and digit grouping. */
  public List<T> find(String id) {
    Set<T> exact = byId.get(Cells.id(id));
    return List.copyOf(
        exact != null ? exact : byNumber.getOrDefault(Cells.idAsNumber(id), Set.of()));
  }
}
