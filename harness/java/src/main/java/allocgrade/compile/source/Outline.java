package allocgrade.compile.source;

import allocgrade.finding.Finding;
import allocgrade.observe.BuildFacts.MethodLength;
import java.util.List;
import java.util.Optional;

/**
 * What one source file declares. Outlines are equal only if they are the same object.
 *
 * <p>Each JDK recovers from a syntax error in its own way, so the outline of a file that has one is
 * read from its text, not from the compiler's tree.
 */
public final class Outline {
  private final SourceText source;
  private final String packageName;
  private final List<String> imports;
  private final List<TypeOutline> types;
  private final List<MethodLength> methods;
  private final Optional<Finding> flaw;

  public Outline(
      SourceText source,
      String packageName,
      List<String> imports,
      List<TypeOutline> types,
      List<MethodLength> methods,
      Optional<Finding> flaw) {
    this.source = source;
    this.packageName = packageName;
    this.imports = imports;
    this.types = types;
    this.methods = methods;
    this.flaw = flaw;
  }

  public SourceText source() {
    return source;
  }

  public String path() {
    return source.path();
  }

  public String folder() {
    return path().substring(0, Math.max(0, path().lastIndexOf('/')));
  }

  public String stem() {
    return source.stem();
  }

  public String packageName() {
    return packageName;
  }

  /** Returns what follows each {@code import}, such as {@code java.util.*}. */
  public List<String> imports() {
    return imports;
  }

  public List<TypeOutline> types() {
    return types;
  }

  public List<MethodLength> methods() {
    return methods;
  }

  /** Returns why the file cannot be compiled, if parsing it showed that already. */
  public Optional<Finding> flaw() {
    return flaw;
  }

  public boolean isTest() {
    return ("/" + path()).contains("/src/test/")
        || imports.stream().anyMatch(name -> name.startsWith("org.junit."));
  }
}
