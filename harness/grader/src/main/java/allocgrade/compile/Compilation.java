package allocgrade.compile;

import allocgrade.finding.Finding;
import allocgrade.observe.BuildFacts.Warning;
import java.util.List;
import java.util.Map;

/**
 * One run of the compiler, from one allocator class outward.
 *
 * @param used the files that the compiler read, sorted by path
 */
record Compilation(
    Declared allocator,
    List<Finding> blockers,
    List<Outline> used,
    List<Warning> warnings,
    Map<String, byte[]> classes,
    Map<String, String> sourcePaths) {

  static Compilation failed(Declared allocator, List<Finding> blockers) {
    return new Compilation(allocator, blockers, List.of(), List.of(), Map.of(), Map.of());
  }
}
