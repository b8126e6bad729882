package allocgrade.c.compile;

import allocgrade.c.runtime.Image;
import allocgrade.c.wasm.ObjectFile;
import allocgrade.finding.Finding;
import allocgrade.finding.SourceLocation;
import allocgrade.intake.SourceFile;
import allocgrade.meter.SideState;
import allocgrade.observe.BuildFacts;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Compiles a hand-in's allocator, and then each file that defines a name that is still needed. */
final class Selection {
  static final Comparator<SourceLocation> BY_PLACE =
      Comparator.comparing(SourceLocation::path).thenComparingInt(SourceLocation::line);

  /** Each compilation has its limits, so this bounds the whole build. */
  private static final int MAX_FILES = 16;

  private static final int MAX_WARNINGS = 100;
  private static final int MAX_GLOBALS_NAMED = 10;

  private final Sources sources;
  private final FileCompiler compiler;
  private final List<String> repairs;
  private final List<Sources.Candidate> chosen = new ArrayList<>();
  private final List<FileCompiler.Compiled> compiled = new ArrayList<>();
  private final Map<String, FileCompiler.Compiled> tried = new HashMap<>();
  private final Map<Sources.Candidate, Finding> failed = new LinkedHashMap<>();
  private final Set<String> defined = new HashSet<>();
  private final Set<String> needed = new HashSet<>();
  private final Deque<String> unresolved = new ArrayDeque<>();

  /** Prepares to compile. It adds a sentence to {@code repairs} for each thing that it forgives. */
  Selection(Sources sources, FileCompiler compiler, List<String> repairs) {
    this.sources = sources;
    this.compiler = compiler;
    this.repairs = repairs;
  }

  /**
   * Compiles the files.
   *
   * @param assigned the functions that the rubric asks for
   * @param isGiven tells the names that the adapter or the library defines
   */
  void compile(Set<String> assigned, Predicate<String> isGiven) throws Blocked {
    Sources.Candidate first = sources.first(repairs);
    need(assigned);
    take(first, compiler.compile(first));
    while (!unresolved.isEmpty() && tried.size() + failed.size() < MAX_FILES) {
      String name = unresolved.remove();
      if (!defined.contains(name) && !isGiven.test(name)) {
        takeFileDefining(name);
      }
    }
    for (String name : assigned) {
      Optional<Finding> failure = failureToDefine(name);
      if (failure.isPresent() && !defined.contains(name)) {
        throw new Blocked(failure.get());
      }
    }
    if (Collections.disjoint(defined, assigned)) {
      throw new Blocked(Blockers.noAllocator(assigned, true));
    }
  }

  /** A file that fails does not block yet, as perhaps only the student's own main needs it. */
  private void takeFileDefining(String name) throws Blocked {
    for (Sources.Candidate file : sources.mayDefine(name, chosen)) {
      if (!tried.containsKey(file.path())
          && !failed.containsKey(file)
          && tried.size() + failed.size() < MAX_FILES) {
        try {
          tried.put(file.path(), compiler.compile(file));
        } catch (Blocked blocked) {
          if (blocked.isByLimit()) {
            throw blocked;
          }
          failed.put(file, blocked.finding());
        }
      }
      FileCompiler.Compiled result = tried.get(file.path());
      if (result != null && result.object().defined().contains(name)) {
        take(file, result);
        return;
      }
    }
  }

  private void take(Sources.Candidate file, FileCompiler.Compiled result) {
    chosen.add(file);
    compiled.add(result);
    repairs.addAll(result.repairs());
    defined.addAll(result.object().defined());
    need(result.object().needed());
  }

  private void need(Set<String> names) {
    names.stream().filter(needed::add).forEach(unresolved::add);
  }

  List<ObjectFile> objects() {
    return compiled.stream().map(FileCompiler.Compiled::object).toList();
  }

  /** Returns the error of the file that would have defined a function, if there is one. */
  Optional<Finding> failureToDefine(String function) {
    return failed.entrySet().stream()
        .filter(failure -> failure.getKey().functions().contains(function))
        .map(Map.Entry::getValue)
        .findFirst();
  }

  /** Returns the side state that globals of these sizes make, with the lines of the largest. */
  SideState sideState(Map<String, Long> globals) {
    List<SideState.Holder> largest =
        globals.entrySet().stream()
            .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
            .limit(MAX_GLOBALS_NAMED)
            .map(
                global ->
                    new SideState.Holder(
                        global.getKey(), global.getValue(), declaration(global.getKey())))
            .toList();
    return new SideState(globals.values().stream().mapToLong(Long::longValue).sum(), largest);
  }

  private @Nullable SourceLocation declaration(String variable) {
    return chosen.stream()
        .flatMap(
            file ->
                file.text().firstLineOf(variable).stream()
                    .mapToObj(line -> new SourceLocation(file.path(), line)))
        .findFirst()
        .orElse(null);
  }

  BuildFacts facts(List<SourceFile> handIn, List<Image.Routine> routines) {
    Set<String> paths = new TreeSet<>();
    chosen.forEach(file -> paths.add(file.path()));
    List<BuildFacts.MethodLength> lengths = new ArrayList<>();
    for (SourceFile file : handIn) {
      List<Image.Routine> own =
          routines.stream().filter(routine -> routine.path().equals(file.path())).toList();
      if (!own.isEmpty()) {
        paths.add(file.path());
        CText text = new CText(file.text());
        for (Image.Routine routine : own) {
          SourceLocation start = new SourceLocation(file.path(), routine.firstLine());
          lengths.add(
              new BuildFacts.MethodLength(
                  start, routine.name(), text.bodyLines(routine.firstLine())));
        }
      }
    }
    lengths.sort(
        Comparator.comparing(BuildFacts.MethodLength::location, BY_PLACE)
            .thenComparing(BuildFacts.MethodLength::name));
    List<BuildFacts.Warning> warnings =
        compiled.stream()
            .flatMap(file -> file.warnings().stream())
            .distinct()
            .sorted(
                Comparator.comparing(BuildFacts.Warning::location, BY_PLACE)
                    .thenComparing(BuildFacts.Warning::text))
            .limit(MAX_WARNINGS)
            .toList();
    return new BuildFacts(
        chosen.get(0).path(), List.copyOf(paths), List.copyOf(repairs), warnings, lengths);
  }
}
