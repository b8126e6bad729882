package allocgrade.compile;

import allocgrade.finding.Finding;
import allocgrade.observe.BuildFacts;
import java.util.List;
import java.util.Map;

/**
 * What came of compiling a hand-in.
 *
 * @param blockers why there is nothing to run, or empty
 * @param classes class files by binary name
 * @param sourcePaths the file that each class came from, by binary name
 */
public record Build(
    List<Finding> blockers,
    BuildFacts facts,
    Map<String, byte[]> classes,
    Map<String, String> sourcePaths) {

  /** Returns the build of sources that take the compiler more time, stack or heap than it has. */
  public static Build overwhelmed(String hostDetail) {
    return blocked(List.of(Blockers.tooComplex().withHostDetail(hostDetail)), List.of());
  }

  static Build blocked(List<Finding> blockers, List<String> repairs) {
    BuildFacts facts = new BuildFacts("", List.of(), repairs, List.of(), List.of());
    return new Build(blockers, facts, Map.of(), Map.of());
  }

  public boolean runnable() {
    return blockers.isEmpty();
  }
}
