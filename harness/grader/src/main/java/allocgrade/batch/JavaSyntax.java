package allocgrade.batch;

import allocgrade.intake.SourceFile;
import allocgrade.intake.files.FileNames;
import com.sun.source.util.JavacTask;
import java.io.IOException;
import java.io.Writer;
import java.net.URI;
import java.util.List;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;

/** Has the JDK's parser read sources. Nothing is compiled or run. */
final class JavaSyntax {
  private JavaSyntax() {}

  /** Returns the Java files that have a syntax error. */
  static List<SourceFile> unparsable(List<SourceFile> sources) {
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    return compiler == null
        ? List.of()
        : sources.stream()
            .filter(source -> FileNames.isJava(source.path()) && !parses(compiler, source.text()))
            .toList();
  }

  private static boolean parses(JavaCompiler compiler, String text) {
    JavaFileObject file =
        new SimpleJavaFileObject(URI.create("string:///Source.java"), JavaFileObject.Kind.SOURCE) {
          @Override
          public CharSequence getCharContent(boolean ignoreEncodingErrors) {
            return text;
          }
        };
    DiagnosticCollector<JavaFileObject> found = new DiagnosticCollector<>();
    try {
      ((JavacTask)
              compiler.getTask(
                  Writer.nullWriter(), null, found, List.of("-proc:none"), null, List.of(file)))
          .parse();
    } catch (IOException | IllegalStateException | StackOverflowError nestedTooDeeply) {
      return false;
    }
    return found.getDiagnostics().stream().noneMatch(one -> one.getKind() == Diagnostic.Kind.ERROR);
  }
}
