package allocgrade.compile.message;

import allocgrade.compile.source.SourceObject;
import allocgrade.compile.source.SourceText;
import allocgrade.finding.Finding;
import allocgrade.finding.SourceLocation;
import allocgrade.io.HarnessException;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import javax.tools.Diagnostic;
import javax.tools.JavaFileObject;

/** Turns the errors in source that parses into findings that are the same on every JDK. */
public final class CompileErrors {
  private static final int MAX_REPORTED = 5;

  private CompileErrors() {}

  /** Returns the first few errors by file and line: one for a line, and one for each wording. */
  public static List<Finding> among(
      List<Diagnostic<? extends JavaFileObject>> diagnostics, int release) {
    Map<SourceLocation, Diagnostic<? extends JavaFileObject>> byLine =
        new TreeMap<>(
            Comparator.comparing(SourceLocation::path).thenComparingInt(SourceLocation::line));
    for (Diagnostic<? extends JavaFileObject> diagnostic : diagnostics) {
      if (diagnostic.getKind() == Diagnostic.Kind.ERROR) {
        byLine.putIfAbsent(sourceOf(diagnostic).location(diagnostic.getPosition()), diagnostic);
      }
    }
    Set<String> said = new HashSet<>();
    return byLine.entrySet().stream()
        .map(entry -> explain(entry.getValue(), entry.getKey(), release))
        .filter(finding -> said.add(finding.message()))
        .limit(MAX_REPORTED)
        .toList();
  }

  public static boolean isMissingPackage(Diagnostic<?> diagnostic) {
    return code(diagnostic).equals("doesnt.exist");
  }

  static String code(Diagnostic<?> error) {
    return error.getCode().replace("compiler.err.", "");
  }

  private static Finding explain(
      Diagnostic<? extends JavaFileObject> error, SourceLocation where, int release) {
    SourceText source = sourceOf(error);
    return NewerSyntax.on(source.codeLine(where.line()), release)
        .orElseGet(
            () ->
                Blockers.compileError(
                    ErrorWording.of(error, source, release), "a compile error", release))
        .at(where)
        .withHostDetail(error.getMessage(Locale.ROOT));
  }

  private static SourceText sourceOf(Diagnostic<? extends JavaFileObject> error) {
    if (error.getSource() instanceof SourceObject file) {
      return file.source();
    }
    throw new HarnessException("the Java compiler failed: " + error.getMessage(Locale.ROOT));
  }
}
