package allocgrade.review;

import static java.util.Objects.requireNonNull;

import allocgrade.batch.ClassState;
import allocgrade.batch.Work;
import allocgrade.finding.Finding;
import allocgrade.finding.SourceLocation;
import allocgrade.gradebook.marks.LineTarget;
import allocgrade.gradebook.marks.StaffMarks;
import allocgrade.gradebook.marks.TypedMark;
import allocgrade.intake.Student;
import allocgrade.io.Decimals;
import allocgrade.io.OutputNames;
import allocgrade.mend.LineComment;
import allocgrade.report.Reports;
import allocgrade.report.model.ModelFields;
import allocgrade.report.text.Losses;
import allocgrade.rubric.Basis;
import allocgrade.rubric.Criterion;
import allocgrade.score.CriterionResult;
import allocgrade.score.Result;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** All that the page shows of one hand-in. */
final class HandInView {
  private static final int MAX_SIMILAR = 5;
  private static final int MAX_FINDINGS = 20;

  private final Work work;
  private final ClassState state;
  private final Labels labels;
  private final Result result;
  private final String id;
  private final ClassState.ReportState current;

  HandInView(Work work, ClassState state, Labels labels) {
    this.work = work;
    this.state = state;
    this.labels = labels;
    result = work.result();
    id = result.student().id();
    current = state.report(id);
  }

  Map<String, Object> json(UnaryOperator<String> wording) {
    FilesView files = new FilesView(work.handIn(), this::mask);
    return new ModelFields()
        .put("key", Keys.of(id))
        .put("revision", state.revision())
        .put("version", current.version())
        .put("label", labels.of(id))
        .put("details", details())
        .put("pending", current.isPending())
        .put("score", result.score())
        .put("standing", current.entry().standing().id())
        .put("standingLabel", current.entry().standing().label())
        .put("runs", result.status() == Result.Status.GRADED)
        .put("alerts", alerts(wording))
        .put("changedAfterMarking", current.changedAfterMarking())
        .put("sources", new SourcesView(work, labels).json())
        .put("mendFolder", OutputNames.MENDS + "/" + (labels.areHidden() ? "ID" : id))
        .put("files", files.json())
        .put("missingReport", files.missingReport())
        .put(
            "expectsReport",
            files.holdsDocument()
                || state.rubric().leaves().stream().anyMatch(HandInView::asksForReport))
        .put("findings", result.findings().stream().limit(MAX_FINDINGS).map(this::finding).toList())
        .put("targets", targets())
        .put("members", members())
        .put("marks", marks())
        .put("adjustments", adjustments())
        .put("similar", similar())
        .map();
  }

  /** Returns the student's report, as staff have it. */
  String report() {
    String page =
        new Reports(state.rubric()).submissionTexts(result, work.notes()).get(OutputNames.REPORT);
    return labels.maskPage(id, requireNonNull(page));
  }

  static Map<String, Object> mark(TypedMark mark) {
    return Map.of("points", mark.points(), "comment", mark.comment());
  }

  private String details() {
    Student student = result.student();
    return Stream.of(
            labels.areHidden() || student.name().isEmpty() ? "" : id,
            student.submitted().replace('T', ' '),
            student.late() ? "late" : "")
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining(" · "));
  }

  private List<String> alerts(UnaryOperator<String> wording) {
    List<String> alerts = new ArrayList<>();
    if (!current.outcome().attention().isEmpty()) {
      alerts.add(wording.apply(current.outcome().attention()));
    }
    work.comments().stream()
        .map(LineComment::location)
        .filter(
            line ->
                work.handIn().sources().stream().noneMatch(file -> file.path().equals(line.path())))
        .forEach(
            line ->
                alerts.add(
                    "The marks file has a comment on "
                        + LineTarget.of(line)
                        + ", and there is no such file."));
    if (!result.harnessError().isEmpty()) {
      alerts.add("No score: grade it again. " + result.harnessError());
    }
    Result.Lift lift = result.lift();
    if (lift != null) {
      alerts.add(
          "One change on line "
              + lift.location().line()
              + " of "
              + lift.location().file()
              + " would lift this to "
              + Decimals.plain(lift.score())
              + ".");
    }
    if (!work.mends().isEmpty()) {
      alerts.add("Mended by staff. Its deduction is under 'Whole score'.");
    }
    return alerts.stream().map(this::mask).toList();
  }

  private Map<String, Object> finding(Finding finding) {
    ModelFields fields =
        new ModelFields()
            .put("title", finding.kind().title())
            .put("message", mask(finding.message()));
    SourceLocation place =
        finding.suspects().isEmpty() ? finding.location() : finding.suspects().get(0).location();
    if (place != null
        && result.sources().stream().anyMatch(file -> file.path().equals(place.path()))) {
      fields
          .put("source", Keys.of(place.path()))
          .put("line", place.line())
          .put("place", mask(place.file()) + ", line " + place.line());
    }
    return fields.map();
  }

  private List<Map<String, Object>> targets() {
    List<Map<String, Object>> targets = new ArrayList<>();
    for (CriterionResult leaf : result.leaves()) {
      Criterion criterion = leaf.criterion();
      targets.add(
          target(
                  criterion.id(),
                  criterion.isLeftToStaff() ? "staff" : "automatic",
                  title(criterion),
                  criterion.points())
              .put("label", "Override")
              .put("verdict", leaf.verdict().id())
              .put("points", leaf.points())
              .put("explanation", mask(Losses.reason(leaf)))
              .map());
    }
    String mendPenalty = StaffMarks.mendPenalty(state.rubric());
    if (!work.mends().isEmpty() || current.marks().containsKey(mendPenalty)) {
      targets.add(
          total(mendPenalty, "Deduction for mending", "Take off").put("needsPerson", true).map());
    }
    targets.add(total(Criterion.LATE_PENALTY, "Late penalty", "Take off").map());
    targets.add(total(Criterion.TOTAL_OVERRIDE, "Set the total", "Total").map());
    return targets;
  }

  /** The members of a team, each of whom can have marks that go before the team's. */
  private List<Map<String, Object>> members() {
    List<Map<String, Object>> members = new ArrayList<>();
    for (Student member : state.members(id)) {
      ClassState.ReportState own = state.reports().get(member.id());
      List<Map<String, Object>> targets = new ArrayList<>();
      for (Map<String, Object> target : targets()) {
        String what = String.valueOf(target.get("id"));
        if (List.of("staff", "total").contains(target.get("kind"))
            || (own != null && own.marks().containsKey(what))) {
          Map<String, Object> forMember = new TreeMap<>(target);
          forMember.put("id", memberTarget(member, what));
          forMember.put("label", String.valueOf(target.get("title")));
          forMember.remove("needsPerson");
          targets.add(forMember);
        }
      }
      members.add(
          new ModelFields()
              .put(
                  "label",
                  labels.areHidden() ? "Member " + (members.size() + 1) : mask(member.name()))
              .put("score", own == null ? result.score() : own.entry().score())
              .put("targets", targets)
              .map());
    }
    return members;
  }

  private static String memberTarget(Student member, String target) {
    return "member:" + Keys.of(member.id()) + ":" + target;
  }

  private static boolean asksForReport(Criterion criterion) {
    return criterion.basis() instanceof Basis.RequiredFiles files
        ? files.names().stream().anyMatch(FilesView::mayBeReport)
        : criterion.isLeftToStaff()
            && FilesView.mayBeReport(criterion.id() + " " + criterion.title());
  }

  private static String title(Criterion criterion) {
    return criterion.title() + (criterion.hidden() ? " (hidden)" : "");
  }

  private ModelFields total(String target, String title, String label) {
    return target(target, "total", title, result.maxScore()).put("label", label);
  }

  private static ModelFields target(String target, String kind, String title, BigDecimal most) {
    return new ModelFields()
        .put("id", target)
        .put("kind", kind)
        .put("title", title)
        .put("most", most);
  }

  private Map<String, Object> marks() {
    Map<String, Object> marks = new TreeMap<>();
    current
        .marks()
        .forEach(
            (target, mark) ->
                marks.put(
                    LineTarget.parse(target)
                        .map(at -> "line:" + Keys.of(at.path()) + ":" + at.line())
                        .orElse(target),
                    mark(mark)));
    for (Student member : state.members(id)) {
      if (state.reports().containsKey(member.id())) {
        state
            .report(member.id())
            .marks()
            .forEach((target, mark) -> marks.put(memberTarget(member, target), mark(mark)));
      }
    }
    return marks;
  }

  private List<Map<String, Object>> adjustments() {
    return result.adjustments().stream()
        .map(
            change ->
                Map.<String, Object>of("reason", mask(change.reason()), "points", change.points()))
        .toList();
  }

  private List<Map<String, String>> similar() {
    return state.similarTo(id).stream()
        .limit(MAX_SIMILAR)
        .map(
            pair ->
                Map.of(
                    "key",
                    Keys.of(pair.other(id)),
                    "label",
                    labels.of(pair.other(id)),
                    "reason",
                    pair.reason()))
        .toList();
  }

  private String mask(String text) {
    return labels.mask(id, text);
  }
}
