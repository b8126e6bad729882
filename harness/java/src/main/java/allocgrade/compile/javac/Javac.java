package allocgrade.compile.javac;

import allocgrade.compile.message.Blockers;
import allocgrade.compile.message.CompileErrors;
import allocgrade.compile.message.SyntaxErrors;
import allocgrade.compile.message.Warnings;
import allocgrade.compile.outline.TextOutliner;
import allocgrade.compile.outline.TreeOutliner;
import allocgrade.compile.source.DeclaredType;
import allocgrade.compile.source.Outline;
import allocgrade.compile.source.SourceObject;
import allocgrade.compile.source.SourceText;
import allocgrade.finding.Finding;
import allocgrade.intake.SourceFile;
import allocgrade.io.HarnessException;
import allocgrade.language.Build;
import allocgrade.observe.BuildFacts;
import allocgrade.spi.Allocator;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.SourcePositions;
import com.sun.source.util.Trees;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import javax.lang.model.element.TypeElement;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.DiagnosticListener;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.ToolProvider;

/** The JDK's compiler, set to one Java release. Each use is a task of its own. */
public final class Javac {
  private final JavaCompiler compiler;
  private final CompileClassPath platform;
  private final List<String> options;
  private final int release;

  public Javac(int release) {
    this.release = release;
    this.compiler = systemCompiler(release);
    this.platform = CompileClassPath.of(release);
    this.options =
        List.of(
            "-source",
            Integer.toString(release),
            "-target",
            Integer.toString(release),
            "-proc:none",
            "-g",
            "-XDstringConcat=inline",
            "-Xmaxerrs",
            "100000",
            "-Xmaxwarns",
            "1000",
            Warnings.LINT_OPTION);
  }

  /** Parses the files, and returns their outlines sorted by path. */
  public List<Outline> outline(List<SourceFile> sources) {
    List<SourceObject> files =
        sources.stream()
            .sorted(Comparator.comparing(SourceFile::path))
            .map(source -> new SourceObject(new SourceText(source), ""))
            .toList();
    return files.isEmpty() ? List.of() : outlineTogether(files);
  }

  /** Compiles the allocator's file, and whichever of {@code sources} it turns out to need. */
  public Build compile(DeclaredType allocator, Map<String, Outline> sources) {
    Optional<Finding> flaw = allocator.file().flaw();
    if (flaw.isPresent()) {
      return Build.blocked(List.of(flaw.get()), List.of());
    }
    // Resolving the JDK's other modules takes longer than compiling an allocator does.
    DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
    Build quick = compile(allocator, sources, platform.baseModule(), diagnostics);
    return diagnostics.getDiagnostics().stream().anyMatch(CompileErrors::isMissingPackage)
        ? compile(allocator, sources, platform.allModules(), new DiagnosticCollector<>())
        : quick;
  }

  private Build compile(
      DeclaredType allocator,
      Map<String, Outline> sources,
      List<PlatformModule> modules,
      DiagnosticCollector<JavaFileObject> diagnostics) {
    MemoryFiles files = new MemoryFiles(modules, platform.spi(), sources);
    JavacTask task = task(files, diagnostics, List.of(files.start(allocator.file())));
    attempt(task::analyze);
    List<Finding> blockers = blockers(files, diagnostics);
    if (blockers.isEmpty() && !isAllocator(task, allocator)) {
      blockers = List.of(Blockers.notAnAllocator(allocator));
    }
    if (blockers.isEmpty()) {
      attempt(task::generate);
      blockers = blockers(files, diagnostics);
    }
    if (!blockers.isEmpty()) {
      return Build.blocked(blockers, List.of());
    }
    BuildFacts facts =
        new BuildFacts(
            allocator.type().binaryName(),
            files.used().stream().map(Outline::path).toList(),
            List.of(),
            Warnings.among(diagnostics.getDiagnostics()),
            files.used().stream().flatMap(file -> file.methods().stream()).toList());
    return new Build(blockers, facts, files.classes(), files.sourcePaths());
  }

  private List<Finding> blockers(
      MemoryFiles files, DiagnosticCollector<JavaFileObject> diagnostics) {
    List<Finding> flaws = files.used().stream().flatMap(file -> file.flaw().stream()).toList();
    return flaws.isEmpty() ? CompileErrors.among(diagnostics.getDiagnostics(), release) : flaws;
  }

  private static boolean isAllocator(JavacTask task, DeclaredType allocator) {
    TypeElement type = task.getElements().getTypeElement(allocator.type().fullName());
    TypeElement spi = task.getElements().getTypeElement(Allocator.class.getName());
    return type != null && task.getTypes().isSubtype(type.asType(), spi.asType());
  }

  private List<Outline> outlineTogether(List<SourceObject> files) {
    try {
      return parse(files);
    } catch (StackOverflowError e) {
      if (files.size() > 1) {
        return files.stream().flatMap(file -> outlineTogether(List.of(file)).stream()).toList();
      }
      SourceText source = files.get(0).source();
      return List.of(TextOutliner.outline(source, Build.tooComplex().at(source.location(0))));
    }
  }

  private List<Outline> parse(List<SourceObject> files) {
    Map<JavaFileObject, Diagnostic<? extends JavaFileObject>> firstErrors = new HashMap<>();
    DiagnosticListener<JavaFileObject> listener =
        diagnostic -> {
          if (diagnostic.getKind() == Diagnostic.Kind.ERROR) {
            firstErrors.putIfAbsent(diagnostic.getSource(), diagnostic);
          }
        };
    MemoryFiles none = new MemoryFiles(platform.baseModule(), platform.spi(), Map.of());
    JavacTask task = task(none, listener, files);
    Iterator<? extends CompilationUnitTree> units = attempt(task::parse).iterator();
    SourcePositions positions = Trees.instance(task).getSourcePositions();
    List<Outline> outlines = new ArrayList<>();
    for (SourceObject file : files) {
      CompilationUnitTree unit = units.next();
      Diagnostic<? extends JavaFileObject> error = firstErrors.get(file);
      outlines.add(
          error == null
              ? TreeOutliner.outline(file.source(), unit, positions)
              : TextOutliner.outline(
                  file.source(), SyntaxErrors.explain(error, file.source(), release)));
    }
    return outlines;
  }

  private JavacTask task(
      MemoryFiles files, DiagnosticListener<JavaFileObject> listener, List<SourceObject> units) {
    return (JavacTask) compiler.getTask(Writer.nullWriter(), files, listener, options, null, units);
  }

  /** Runs a phase, unwrapping the errors of a JVM that has run out of stack or heap. */
  private static <T> T attempt(Callable<T> phase) {
    try {
      return phase.call();
    } catch (Exception e) {
      for (Throwable cause = e; cause != null; cause = cause.getCause()) {
        if (cause instanceof VirtualMachineError exhausted) {
          throw exhausted;
        }
      }
      throw new HarnessException("the Java compiler failed: " + e, e);
    }
  }

  private static JavaCompiler systemCompiler(int release) {
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    if (compiler == null) {
      throw new HarnessException("this Java has no compiler. Install a JDK, not just a JRE.");
    }
    int newest = Runtime.version().feature();
    if (release > newest) {
      throw new HarnessException(
          "the rubric asks for Java %s, but this is JDK %s. Point JAVA_HOME at a newer one."
              .formatted(release, newest));
    }
    return compiler;
  }
}
