package allocgrade.c.compile;

import allocgrade.c.wasm.ObjectFile;
import allocgrade.finding.SourceLocation;
import allocgrade.intake.SourceFile;
import allocgrade.observe.BuildFacts;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * Compiles a hand-in's files, and forgives what old gcc forgave.
 *
 * <p>gcc lets a function be called before it is declared. WebAssembly wants the true types at each
 * call, so such a file is compiled again with the declarations added, on the lines that it has.
 */
final class FileCompiler {
  static final String OWN_HEADERS = " needed the hand-in's own versions of the course's headers.";

  private static final int MAX_HEADER_FOLDERS = 50;

  /**
   * A file that compiled.
   *
   * @param undeclared the functions that it calls before any declaration
   */
  record Compiled(
      ObjectFile object,
      List<BuildFacts.Warning> warnings,
      Set<String> undeclared,
      List<String> repairs) {}

  private final Course course;
  private final LibcHeaders libc;
  private final Clang clang;
  private final VirtualFiles files;

  /** The hand-in's own versions of the course's headers. */
  private final List<SourceFile> ownHeaders = new ArrayList<>();

  FileCompiler(
      List<SourceFile> handIn, Course course, LibcHeaders libc, Clang clang, VirtualFiles files) {
    this.course = course;
    this.libc = libc;
    this.clang = clang;
    this.files = files;
    for (SourceFile file : handIn) {
      if (course.headerNamedAs(file).isPresent()) {
        ownHeaders.add(file);
      } else {
        boolean isSpi = FileNames.sameName(file.path(), Spi.HEADER);
        files.put(
            VirtualFiles.HAND_IN, isSpi ? including(file, VirtualFiles.LIBC + Spi.HEADER) : file);
      }
    }
    useCourseHeaders();
    handIn.stream()
        .map(SourceFile::path)
        .filter(FileNames::isHeader)
        .map(FileNames::folder)
        .distinct()
        .sorted()
        .limit(MAX_HEADER_FOLDERS)
        .forEach(folder -> clang.search(VirtualFiles.path(VirtualFiles.HAND_IN, folder)));
    course.starter().forEach(file -> files.put(VirtualFiles.STARTER, file));
    clang.search(VirtualFiles.STARTER);
  }

  /**
   * Compiles a file. The student's own versions of the course's headers are tried only if the file
   * does not compile without them, or calls a function that only they declare.
   */
  Compiled compile(Sources.Candidate source) throws Blocked {
    try {
      Compiled compiled = withDeclarations(source, List.of());
      boolean needsOwn =
          !compiled.undeclared().isEmpty()
              && ownHeaders.stream()
                  .map(header -> new CText(header.text()))
                  .anyMatch(header -> compiled.undeclared().stream().anyMatch(header::mentions));
      return needsOwn ? withOwnHeaders(source).orElse(compiled) : compiled;
    } catch (Blocked blocked) {
      if (ownHeaders.isEmpty() || blocked.isByLimit()) {
        throw blocked;
      }
      return withOwnHeaders(source).orElseThrow(() -> blocked);
    }
  }

  private Optional<Compiled> withOwnHeaders(Sources.Candidate source) {
    ownHeaders.forEach(header -> files.put(VirtualFiles.HAND_IN, header));
    String repair = source.path() + OWN_HEADERS;
    try {
      return Optional.of(withDeclarations(source, List.of(repair)));
    } catch (Blocked blocked) {
      return Optional.empty();
    } finally {
      useCourseHeaders();
    }
  }

  private void useCourseHeaders() {
    for (SourceFile own : ownHeaders) {
      String path =
          VirtualFiles.path(VirtualFiles.RUBRIC, course.headerNamedAs(own).orElseThrow().path());
      files.put(VirtualFiles.HAND_IN, including(own, path));
    }
  }

  private static SourceFile including(SourceFile replaced, String path) {
    return new SourceFile(replaced.path(), "#include \"" + path + "\"\n");
  }

  private Compiled withDeclarations(Sources.Candidate source, List<String> repairs) throws Blocked {
    Clang.Result plain = attempt(source.file(), Set.of());
    Map<String, SourceLocation> undeclared = plain.diagnostics().undeclaredCalls();
    Set<String> headers = new TreeSet<>();
    NavigableMap<Integer, String> insertions = new TreeMap<>();
    undeclared.forEach(
        (function, call) -> {
          if (!source.functions().contains(function)) {
            libc.declaring(function)
                .map(header -> VirtualFiles.LIBC + header)
                .or(() -> courseHeaderDeclaring(function))
                .ifPresent(headers::add);
          } else if (call.path().equals(source.path())) {
            declare(source.text(), function, call.line(), insertions);
          }
        });
    Clang.Result last = plain;
    if (!headers.isEmpty() || !insertions.isEmpty()) {
      StringBuilder text = new StringBuilder(source.file().text());
      insertions.descendingMap().forEach((position, added) -> text.insert((int) position, added));
      last = attempt(new SourceFile(source.path(), text.toString()), headers);
    }
    ObjectFile object = last.object() == null ? plain.object() : last.object();
    if (object == null) {
      throw new Blocked(last.diagnostics().failure(source.path()), last.diagnostics().errors());
    }
    // Which warnings follow an error varies, so only those of a clean compilation are kept.
    return new Compiled(
        object,
        (plain.object() == null ? last : plain).diagnostics().warnings(),
        undeclared.keySet(),
        repairs);
  }

  private Optional<String> courseHeaderDeclaring(String function) {
    return course.files().stream()
        .filter(
            file -> FileNames.isHeader(file.path()) && new CText(file.text()).mentions(function))
        .map(file -> VirtualFiles.path(VirtualFiles.RUBRIC, file.path()))
        .findFirst();
  }

  /** Declares a function at the top of each body from its first call to its definition. */
  private static void declare(
      CText text, String name, int firstCall, Map<Integer, String> insertions) {
    List<CText.Definition> all = text.definitions();
    int defined = all.stream().map(CText.Definition::name).toList().indexOf(name);
    CText.Definition definition = all.get(defined);
    String prototype =
        text.code().substring(definition.start(), definition.brace()).replaceAll("\\s+", " ") + ";";
    int callLineEnd = text.endOfLine(firstCall);
    for (int i = defined - 1; i >= 0; i--) {
      insertions.merge(
          all.get(i).brace() + 1,
          prototype.replaceAll("\\b(static|inline)\\b", ""),
          String::concat);
      if (all.get(i).brace() < callLineEnd) {
        break;
      }
    }
  }

  private Clang.Result attempt(SourceFile file, Set<String> headers) {
    files.put(VirtualFiles.HAND_IN, file);
    List<String> paths = new ArrayList<>();
    if (course.hasPrelude()) {
      paths.add(VirtualFiles.RUBRIC + Course.PRELUDE);
    }
    paths.addAll(headers);
    paths.add(VirtualFiles.path(VirtualFiles.HAND_IN, file.path()));
    return clang.compile(paths);
  }
}
