package allocgrade.edit;

import static java.util.Objects.requireNonNull;

import allocgrade.finding.SourceLocation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Numbers the points of the methods: each stretch of one line without a jump, and each jump. */
final class Points {
  private final List<SourceLocation> locations = new ArrayList<>();
  private final Map<Method, int[]> byInstruction = new HashMap<>();

  /** Numbers a method's points. A branch's own point follows that of its stretch. */
  void add(Method method) {
    int[] points = new int[method.size()];
    for (int index = 0; index < points.length; index++) {
      if (startsStretch(method, index)) {
        locations.add(method.location(index));
      }
      points[index] = locations.size() - 1;
      if (method.isBranch(index)) {
        locations.add(method.location(index));
      }
    }
    byInstruction.put(method, points);
  }

  static boolean startsStretch(Method method, int index) {
    return index == 0
        || method.isTarget(index)
        || method.isBranch(index - 1)
        || !method.location(index).equals(method.location(index - 1));
  }

  List<SourceLocation> locations() {
    return locations;
  }

  /** Returns the point of the stretch that holds an instruction. */
  int of(Method method, int index) {
    return requireNonNull(byInstruction.get(method))[index];
  }
}
