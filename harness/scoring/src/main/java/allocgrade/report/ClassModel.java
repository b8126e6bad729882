package allocgrade.report;

import static java.util.Objects.requireNonNull;

import allocgrade.finding.FindingKind;
import allocgrade.intake.Unused;
import allocgrade.io.Decimals;
import allocgrade.io.OutputNames;
import allocgrade.report.model.CommonModel;
import allocgrade.report.model.ModelFields;
import allocgrade.report.text.Standing;
import allocgrade.rubric.Rubric;
import allocgrade.score.Result;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The model of the class page and of other files about the whole class. */
final class ClassModel {
  private ClassModel() {}

  static Map<String, Object> of(
      Rubric rubric, List<ClassEntry> entries, ClassNotes notes, Map<String, String> attention) {
    List<ClassEntry> counted = withoutMembers(entries);
    ClassStatistics statistics = new ClassStatistics(rubric, counted);
    return CommonModel.root(rubric)
        .put("layout", notes.layout())
        .put(
            "handIns",
            entries.stream()
                .map(entry -> handIn(entry, attention.getOrDefault(entry.student().id(), "")))
                .toList())
        .put("standings", standings(counted))
        .put("mean", statistics.mean())
        .put("median", statistics.median())
        .put("distribution", statistics.distribution())
        .put("criteria", statistics.criteria())
        .put("findings", statistics.findings())
        .put("unused", notes.unused().stream().map(ClassModel::unused).toList())
        .map();
  }

  /** A member of a team with marks of their own has a report, but is no further hand-in. */
  private static List<ClassEntry> withoutMembers(List<ClassEntry> entries) {
    Set<String> ids =
        entries.stream().map(entry -> entry.student().id()).collect(Collectors.toSet());
    return entries.stream()
        .filter(
            entry -> {
              String id = entry.student().id();
              return !id.contains("~") || !ids.contains(id.substring(0, id.lastIndexOf('~')));
            })
        .toList();
  }

  private static Map<String, Object> handIn(ClassEntry entry, String otherAttention) {
    String folder = URLEncoder.encode(entry.student().id(), StandardCharsets.UTF_8);
    return new ModelFields()
        .put("student", CommonModel.student(entry.student()))
        .put(
            "link",
            String.join(
                "/", OutputNames.SUBMISSIONS, folder.replace("+", "%20"), OutputNames.REPORT))
        .put("status", entry.status().id())
        .put("standing", entry.standing().id())
        .put("standingLabel", entry.standing().label())
        .put("score", entry.score())
        .put("kinds", entry.kinds().stream().map(FindingKind::id).toList())
        .put("summary", entry.summary())
        .put("awaitsMarks", entry.awaitsMarks())
        .put(
            "attention",
            Stream.of(otherAttention, attention(entry), nearMiss(entry))
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining(" ")))
        .put("nearMiss", nearMiss(entry))
        .putLazily("points", () -> points(entry))
        .map();
  }

  /** Returns why a person should look at the hand-in, or nothing. */
  private static String attention(ClassEntry entry) {
    if (entry.status() == Result.Status.HARNESS_ERROR) {
      return "No score: grade it again. " + entry.summary();
    }
    if (entry.status() == Result.Status.NOT_GRADABLE) {
      return entry.summary();
    }
    if (entry.kinds().contains(FindingKind.TIME_LIMIT)) {
      return "It was stopped by the clock, so a faster machine might score it higher.";
    }
    return entry.kinds().contains(FindingKind.FORBIDDEN_API)
        ? "It makes a call that is not allowed. See whether that was innocent."
        : "";
  }

  private static String nearMiss(ClassEntry entry) {
    Result.Lift lift = entry.lift();
    return lift == null
        ? ""
        : "One change on line "
            + lift.location().line()
            + " of "
            + lift.location().file()
            + " would lift this from "
            + Decimals.plain(requireNonNull(entry.score()))
            + " to "
            + Decimals.plain(lift.score())
            + ".";
  }

  private static Map<String, Object> points(ClassEntry entry) {
    ModelFields points = new ModelFields();
    entry.criteria().forEach(leaf -> points.put(leaf.id(), leaf.points()));
    return points.map();
  }

  private static List<Map<String, Object>> standings(List<ClassEntry> entries) {
    return Stream.of(Standing.values())
        .map(
            standing ->
                new ModelFields()
                    .put("id", standing.id())
                    .put("label", standing.label())
                    .put("count", entries.stream().filter(e -> e.standing() == standing).count())
                    .map())
        .toList();
  }

  private static Map<String, Object> unused(Unused unused) {
    return new ModelFields()
        .put("input", unused.input())
        .put("disposition", unused.disposition().name().toLowerCase(Locale.ROOT))
        .put("reason", unused.reason())
        .map();
  }
}
