package allocgrade.c.edit;

import allocgrade.c.compile.Builder;
import allocgrade.c.compile.CText;
import allocgrade.finding.SourceLocation;
import allocgrade.intake.SourceFile;
import allocgrade.language.Build;
import allocgrade.language.Edit;
import allocgrade.observe.BuildFacts;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A hand-in that was compiled with all of its edits, each ready to be switched on. It is plain
 * data.
 *
 * @param points the line of each site
 * @param edits by their ids; the choice that switches one on is its id plus 1
 * @param takingNext the ids of the edits under which the next site does not run
 */
public record SwitchedBuild(
    Build build, List<SourceLocation> points, List<Edit> edits, List<Integer> takingNext) {
  /** Keeps the compiling to about a second. Of more, the least likely are left out. */
  private static final int MAX_CHANGES = 2000;

  /** One error can hide another, so changes that do not compile may be sought twice. */
  private static final int MAX_TRIALS = 2;

  /** Compiles the file that was graded again, with edits; nothing if that does not work. */
  public static Optional<SwitchedBuild> of(
      Builder builder, List<SourceFile> handIn, BuildFacts facts) {
    String path = facts.allocatorClass();
    String source =
        handIn.stream()
            .filter(file -> file.path().equals(path))
            .findFirst()
            .orElseThrow()
            .text()
            .replaceAll("\r\n?", "\n");
    CText reading = new CText(source);
    Tokens tokens = new Tokens(source, reading);
    List<Site> sites = Sites.in(tokens, bodiesInUse(reading, facts));
    List<Change> changes = likeliest(Changes.of(tokens, sites));

    for (int round = 0; round < MAX_TRIALS; round++) {
      SwitchedSource trial =
          new SwitchedSource(source, tokens, sites, changes, /* forTrial= */ true);
      Set<Change> broken = new HashSet<>();
      builder
          .errorLines(replacing(handIn, path, trial), path)
          .forEach(line -> trial.changeOn(line).ifPresent(broken::add));
      changes = changes.stream().filter(change -> !broken.contains(change)).toList();
      SwitchedSource sound =
          new SwitchedSource(source, tokens, sites, changes, /* forTrial= */ false);
      Build build = builder.build(replacing(handIn, path, sound));
      if (build.runnable()) {
        List<SourceLocation> points =
            sites.stream()
                .map(site -> new SourceLocation(path, tokens.get(site.from()).line()))
                .toList();
        return Optional.of(of(build, path, points, changes));
      }
    }
    return Optional.empty();
  }

  private static SwitchedBuild of(
      Build build, String path, List<SourceLocation> points, List<Change> changes) {
    List<Edit> edits = new ArrayList<>();
    for (Change change : changes) {
      edits.add(
          new Edit(
              edits.size(),
              change.kind(),
              new SourceLocation(path, change.line()),
              change.site(),
              change.likelihood()));
    }
    return new SwitchedBuild(
        build,
        points,
        edits,
        IntStream.range(0, changes.size())
            .filter(id -> changes.get(id).takesNext())
            .boxed()
            .toList());
  }

  private static Set<Integer> bodiesInUse(CText reading, BuildFacts facts) {
    List<String> linked = facts.methods().stream().map(BuildFacts.MethodLength::name).toList();
    // A macro may have put a prefix on the name.
    return reading.definitions().stream()
        .filter(function -> linked.stream().anyMatch(name -> name.endsWith(function.name())))
        .map(CText.Definition::brace)
        .collect(Collectors.toSet());
  }

  private static List<Change> likeliest(List<Change> changes) {
    return changes.stream()
        .distinct()
        .sorted(Comparator.comparingDouble(change -> -change.likelihood()))
        .limit(MAX_CHANGES)
        .sorted(Comparator.comparingInt(Change::site))
        .toList();
  }

  private static List<SourceFile> replacing(
      List<SourceFile> handIn, String path, SwitchedSource source) {
    return handIn.stream()
        .map(file -> file.path().equals(path) ? new SourceFile(path, source.text()) : file)
        .toList();
  }
}
