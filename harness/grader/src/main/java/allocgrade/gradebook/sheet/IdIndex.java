package allocgrade.gradebook.sheet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Finds things by an id that may have been through a spreadsheet. */
public final class IdIndex<T> {
  private final Map<String, List<Entry<T>>> byNumber = new HashMap<>();

  private record Entry<T>(String id, T value) {}

  /** Files {@code value} under the id, unless that is empty. */
  public void add(String id, T value) {
    if (!Cells.id(id).isEmpty()) {
      byNumber
          .computeIfAbsent(Cells.idAsNumber(id), key -> new ArrayList<>(1))
          .add(new Entry<>(id, value));
    }
  }

  /** Returns what has this id; failing that, what has it but for zeroes and digit grouping. */
  public List<T> find(String id) {
    List<Entry<T>> near = byNumber.getOrDefault(Cells.idAsNumber(id), List.of());
    List<Entry<T>> exact =
        near.stream().filter(entry -> Cells.id(entry.id()).equals(Cells.id(id))).toList();
    return (exact.isEmpty() ? near : exact).stream().map(Entry::value).distinct().toList();
  }
}
