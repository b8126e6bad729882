package allocgrade.c.compile;

import allocgrade.c.runtime.Image;
import allocgrade.c.translate.Translator;
import allocgrade.c.wasm.Action;
import allocgrade.c.wasm.Body;
import allocgrade.c.wasm.InvalidModuleException;
import allocgrade.c.wasm.Node;
import allocgrade.c.wasm.ObjectFile;
import allocgrade.c.wasm.WasmModule;
import allocgrade.finding.Finding;
import allocgrade.finding.SourceLocation;
import allocgrade.intake.SourceFile;
import allocgrade.io.InputException;
import allocgrade.language.Build;
import allocgrade.meter.SideState;
import allocgrade.observe.BuildFacts;
import allocgrade.wire.Wire;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Builds the hand-ins of one course. Any number of threads may use it at once. */
public final class Builder {
  /** The entry among a build's classes that holds its {@link Image}. No class has this name. */
  public static final String IMAGE = "/image";

  private final Toolchain toolchain;
  private final Course course;
  private final LibcHeaders libc = new LibcHeaders();
  private final List<ObjectFile> adapter = new ArrayList<>();

  /** The names that the adapter defines. */
  private final Set<String> provided = new TreeSet<>();

  /** The functions that the adapter leaves to the student. */
  private final Set<String> assigned = new TreeSet<>(Spi.REQUIRED);

  /**
   * Compiles the course's adapter.
   *
   * @throws InputException if that does not compile
   */
  public Builder(Toolchain toolchain, Course course) {
    this.toolchain = toolchain;
    this.course = course;
    course.files().stream()
        .filter(file -> FileNames.isCode(file.path()))
        .forEach(this::addToAdapter);
    assigned.removeIf(name -> provided.contains(name) || libc.isLibrary(name));
  }

  private void addToAdapter(SourceFile file) {
    try (Workspace workspace = new Workspace(toolchain)) {
      Clang clang = new Clang(toolchain, course, libc, workspace, new VirtualFiles(workspace));
      Clang.Result result =
          clang.compile(List.of(VirtualFiles.path(VirtualFiles.RUBRIC, file.path())));
      ObjectFile object = result.object();
      if (object == null) {
        String errors = result.diagnostics().failure(file.path()).hostDetail();
        throw new InputException("The rubric's c/" + file.path() + " does not compile:\n" + errors);
      }
      adapter.add(object);
      provided.addAll(object.defined());
      assigned.addAll(object.needed());
    }
  }

  /** Builds a hand-in. The student's mistakes are the build's blockers. */
  public Build build(List<SourceFile> given) {
    List<SourceFile> handIn =
        given.stream()
            .sorted(Comparator.comparing(SourceFile::path))
            .map(file -> new SourceFile(file.path(), file.text().replaceAll("\r\n?", "\n")))
            .toList();
    List<String> repairs = new ArrayList<>();
    try (Workspace workspace = new Workspace(toolchain)) {
      VirtualFiles files = new VirtualFiles(workspace);
      Clang clang = new Clang(toolchain, course, libc, workspace, files);
      Sources sources = new Sources(handIn, course, assigned, provided);
      Selection selection =
          new Selection(sources, new FileCompiler(handIn, course, libc, clang, files), repairs);
      selection.compile(assigned, name -> provided.contains(name) || libc.isLibrary(name));
      Linker.Linked linked =
          Linker.link(toolchain, course.pointerBytes(), workspace, selection.objects(), adapter);
      requireDefinitions(linked.module(), selection, files);
      Translator.Translation translation = Translator.translate(linked.module(), files::handInPath);
      return assemble(
          linked,
          translation,
          selection.sideState(linked.globals()),
          selection.facts(handIn, translation.routines()));
    } catch (Blocked blocked) {
      return Build.blocked(List.of(blocked.finding()), repairs);
    } catch (InvalidModuleException e) {
      return Build.blocked(
          List.of(Blockers.unsupported().withHostDetail(String.valueOf(e.getMessage()))), repairs);
    }
  }

  /** Compiles one file of a hand-in, and returns the lines of it that have errors. */
  public List<Integer> errorLines(List<SourceFile> handIn, String path) {
    try (Workspace workspace = new Workspace(toolchain)) {
      VirtualFiles files = new VirtualFiles(workspace);
      Clang clang = new Clang(toolchain, course, libc, workspace, files);
      new FileCompiler(handIn, course, libc, clang, files)
          .compile(new Sources(handIn, course, assigned, provided).named(path));
      return List.of();
    } catch (Blocked blocked) {
      return blocked.errors().stream()
          .filter(at -> at.path().equals(path))
          .map(SourceLocation::line)
          .toList();
    }
  }

  /** Tells whether a build took the hand-in's versions of the course's headers. */
  public static boolean usedOwnHeaders(BuildFacts facts) {
    return facts.repairs().stream().anyMatch(repair -> repair.endsWith(FileCompiler.OWN_HEADERS));
  }

  /** An assigned function that is missing costs only the runs that call it. Any other blocks. */
  private void requireDefinitions(WasmModule module, Selection selection, VirtualFiles files)
      throws Blocked {
    NavigableMap<String, Integer> missing = new TreeMap<>();
    for (int i = 0; i < module.functions().size(); i++) {
      WasmModule.Routine function = module.functions().get(i);
      if (function.body() == null
          && !assigned.contains(function.name())
          && !libc.isLibrary(function.name())) {
        missing.put(function.name(), i);
      }
    }
    if (!missing.isEmpty()) {
      Finding undefined =
          Blockers.undefined(missing.firstKey())
              .at(firstCall(module, missing.firstEntry().getValue(), files));
      throw new Blocked(selection.failureToDefine(missing.firstKey()).orElse(undefined));
    }
  }

  private static @Nullable SourceLocation firstCall(
      WasmModule module, int function, VirtualFiles files) {
    List<SourceLocation> calls = new ArrayList<>();
    for (Body body :
        module.functions().stream().flatMap(each -> Stream.ofNullable(each.body())).toList()) {
      String path = files.handInPath(body.file());
      for (Node statement : path.isEmpty() ? List.<Node>of() : body.statements()) {
        statement.forEach(
            node -> {
              if (node.is(new Action.Call(function))) {
                calls.add(new SourceLocation(path, node.line()));
              }
            });
      }
    }
    return calls.stream().min(Selection.BY_PLACE).orElse(null);
  }

  private Build assemble(
      Linker.Linked linked,
      Translator.Translation translation,
      SideState globals,
      BuildFacts facts) {
    Image image =
        new Image(
            linked.layout(),
            translation.routines(),
            linked.module().exports(),
            translation.firstCalled(),
            List.copyOf(assigned),
            globals);
    Map<String, byte[]> classes = new TreeMap<>(translation.classes());
    classes.put(IMAGE, Wire.encode(image));
    Map<String, String> sourcePaths = new TreeMap<>();
    translation.routines().stream()
        .filter(Image.Routine::isStudents)
        .forEach(routine -> sourcePaths.put(routine.owner().replace('/', '.'), routine.path()));
    return new Build(List.of(), facts, classes, sourcePaths);
  }
}
