package allocgrade.compile.source;

import allocgrade.finding.Finding;
import allocgrade.observe.BuildFacts.MethodLength;
import java.util.List;
import java.util.Optional;

/**
 * What one source file declares. Outlines are equal only if they are of the same source object.
 *
 * <p>Each JDK recovers from a syntax error in its own way, so the outline of a file that has one is
 * read from its text, not from the compiler's tree.
 *
 * @param imports the names that it imports, such as {@code java.util.*}
 * @param flaw why the file cannot be compiled, if parsing it showed that already
 */
public record Outline(
    SourceText source,
    String packageName,
    List<String> imports,
    List<TypeOutline> types,
    List<MethodLength> methods,
    Optional<Finding> flaw) {
  public String path() {
    return source.path();
  }

  public String folder() {
    return path().substring(0, Math.max(0, path().lastIndexOf('/')));
  }

  public boolean isTest() {
    return ("/" + path()).contains("/src/test/")
        || imports.stream().anyMatch(name -> name.startsWith("org.junit."));
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Outline that && source.equals(that.source);
  }

  @Override
  public int hashCode() {
    return path().hashCode();
  }
}
