package allocgrade.compile.source;

import allocgrade.finding.Finding;
import allocgrade.observe.BuildFacts.Warning;
import java.util.List;
import java.util.Map;

/**
 * One run of the compiler, from one allocator class outward.
 *
 * @param used the files that the compiler read, sorted by path
 */
public record Compilation(
    DeclaredType allocator,
    List<Finding> blockers,
    List<Outline> used,
    List<Warning> warnings,
    Map<String, byte[]> classes,
    Map<String, String> sourcePaths) {

  public static Compilation failed(DeclaredType allocator, List<Finding> blockers) {
    return new Compilation(allocator, blockers, List.of(), List.of(), Map.of(), Map.of());
  }
}
