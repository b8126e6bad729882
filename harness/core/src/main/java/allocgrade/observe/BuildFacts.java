package allocgrade.observe;

import allocgrade.finding.SourceLocation;
import java.util.List;

/**
 * What compiling showed, the same on every JDK.
 *
 * @param allocatorClass the binary name of the class that was graded, or empty
 * @param compiledPaths the source files that the allocator needed, sorted
 * @param repairs what had to be put right or left out in order to compile, a sentence each
 * @param methods every method and constructor in the files that were compiled
 */
public record BuildFacts(
    String allocatorClass,
    List<String> compiledPaths,
    List<String> repairs,
    List<Warning> warnings,
    List<MethodLength> methods) {
  public static final BuildFacts NONE =
      new BuildFacts("", List.of(), List.of(), List.of(), List.of());

  /** A compiler warning, in our own words. */
  public record Warning(SourceLocation location, String text) {}

  /** The lines of a method's body that hold code: neither blank nor only a comment. */
  public record MethodLength(SourceLocation location, String name, int lines) {}
}
