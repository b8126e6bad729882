package allocgrade.c.compile;

import allocgrade.intake.SourceFile;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A hand-in's {@code .c} files, and the choice of those that make up its allocator. */
final class Sources {
  private static final Pattern INCLUDES_CODE = Pattern.compile("#\\s*include\\s*\"[^\"\n]*\\.c\"");

  /**
   * A file that could be compiled.
   *
   * @param assigned the functions that it defines, of those that the rubric asks for
   */
  record Candidate(SourceFile file, CText text, Set<String> functions, Set<String> assigned) {
    String path() {
      return file.path();
    }

    boolean rivals(Candidate other) {
      return !Collections.disjoint(assigned, other.assigned);
    }
  }

  private final Course course;
  private final Set<String> assigned;
  private final List<Candidate> candidates = new ArrayList<>();
  private final Set<String> provided;

  /**
   * Reads the files.
   *
   * @param assigned the functions that the rubric asks for
   * @param provided the names that the rubric's adapter defines
   */
  Sources(List<SourceFile> files, Course course, Set<String> assigned, Set<String> provided) {
    this.course = course;
    this.assigned = assigned;
    this.provided = provided;
    for (SourceFile file : files) {
      if (FileNames.isCode(file.path())) {
        CText text = new CText(file.text());
        Set<String> functions = text.functions();
        Set<String> asked = new TreeSet<>(functions);
        asked.retainAll(assigned);
        candidates.add(new Candidate(file, text, functions, asked));
      }
    }
    candidates.sort(Comparator.comparing(Candidate::path));
  }

  /**
   * Chooses the file to begin with: one that was changed from the starter, then one with the
   * starter's name, then one with more of the functions, then one in a higher folder.
   *
   * @param repairs is told if other files could have been meant
   */
  Candidate first(List<String> repairs) throws Blocked {
    Comparator<Candidate> likelierFirst =
        Comparator.comparing(this::isUnchangedStarter)
            .thenComparing(candidate -> !hasStarterName(candidate))
            .thenComparingInt(candidate -> -candidate.assigned().size())
            .thenComparingLong(candidate -> candidate.path().chars().filter(c -> c == '/').count());
    List<Candidate> ranked =
        candidates.stream().filter(this::mayBeAllocator).sorted(likelierFirst).toList();
    if (ranked.isEmpty()) {
      return candidates.stream()
          .filter(this::hasStarterName)
          .findFirst()
          .orElseThrow(() -> new Blocked(Blockers.noAllocator(assigned, !candidates.isEmpty())));
    }
    Candidate best = ranked.get(0);
    List<Candidate> rivals =
        ranked.stream()
            .filter(other -> other.rivals(best) && !other.file().text().equals(best.file().text()))
            .toList();
    List<Candidate> tied =
        rivals.stream().filter(other -> likelierFirst.compare(best, other) == 0).toList();
    if (!tied.isEmpty()) {
      throw new Blocked(Blockers.severalAllocators(best.path() + ", " + paths(tied)));
    }
    if (!rivals.isEmpty()) {
      repairs.add("Graded " + best.path() + ", and left out " + paths(rivals) + ".");
    }
    return best;
  }

  /**
   * Returns the files that may define a name that {@code chosen} need, likeliest first. Other
   * allocators, tests, and copies of the course's driver are never among them.
   */
  List<Candidate> mayDefine(String name, List<Candidate> chosen) {
    String folder = FileNames.folder(chosen.get(0).path());
    return candidates.stream()
        .filter(file -> !chosen.contains(file) && chosen.stream().noneMatch(file::rivals))
        .filter(
            file ->
                file.assigned().contains(name) || (!isDriver(file) && file.text().mentions(name)))
        .sorted(
            Comparator.comparing((Candidate file) -> !file.functions().contains(name))
                .thenComparing(file -> !FileNames.folder(file.path()).equals(folder)))
        .toList();
  }

  Candidate named(String path) {
    return candidates.stream().filter(file -> file.path().equals(path)).findFirst().orElseThrow();
  }

  private boolean isDriver(Candidate file) {
    return file.functions().contains("main") || !Collections.disjoint(file.functions(), provided);
  }

  private boolean mayBeAllocator(Candidate file) {
    return !file.assigned().isEmpty()
        || (hasStarterName(file) && INCLUDES_CODE.matcher(file.file().text()).find());
  }

  private boolean hasStarterName(Candidate file) {
    return course.starter().stream()
        .anyMatch(starter -> FileNames.sameName(starter.path(), file.path()));
  }

  private boolean isUnchangedStarter(Candidate file) {
    String text = file.file().text().replaceAll("\\s", "");
    return course.starter().stream()
        .anyMatch(starter -> starter.text().replaceAll("\\s", "").equals(text));
  }

  private static String paths(List<Candidate> files) {
    String first = files.stream().limit(5).map(Candidate::path).collect(Collectors.joining(", "));
    return files.size() > 5 ? first + " and " + (files.size() - 5) + " more" : first;
  }
}
