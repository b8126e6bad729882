package allocgrade.language;

import allocgrade.finding.Finding;
import allocgrade.finding.FindingKind;
import allocgrade.finding.Rule;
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
  public static final Rule COMPILES =
      new Rule(
          FindingKind.COMPILE_ERROR,
          "The allocator, and every class that it uses, must compile.",
          "Mend the first error first: later ones often follow from it.");

  /** Returns the build of sources that take the compiler more time, stack or heap than it has. */
  public static Build overwhelmed(String hostDetail) {
    return blocked(List.of(tooComplex().withHostDetail(hostDetail)), List.of());
  }

  public static Build blocked(List<Finding> blockers, List<String> repairs) {
    BuildFacts facts = new BuildFacts("", List.of(), repairs, List.of(), List.of());
    return new Build(blockers, facts, Map.of(), Map.of());
  }

  /** Returns the finding for sources that are too much for the compiler. */
  public static Finding tooComplex() {
    return COMPILES.broken(
        "The source is too much for the compiler. Break up deeply nested expressions, generic"
            + " types and lambdas, and shorten very long constants.",
        "code that compiles in a few seconds",
        "the compiler ran out of time or space");
  }

  public Build withRepairs(List<String> repairs) {
    BuildFacts repaired =
        new BuildFacts(
            facts.allocatorClass(),
            facts.compiledPaths(),
            repairs,
            facts.warnings(),
            facts.methods());
    return new Build(blockers, repaired, classes, sourcePaths);
  }

  public boolean runnable() {
    return blockers.isEmpty();
  }
}
