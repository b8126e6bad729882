package allocgrade.batch;

import static java.util.Objects.requireNonNull;

import allocgrade.batch.state.ClassRecord;
import allocgrade.batch.state.ClassRecord.HandIn;
import allocgrade.batch.state.ClassRecord.Outcome;
import allocgrade.course.LateRule;
import allocgrade.gradebook.ClassGrades;
import allocgrade.gradebook.Grade;
import allocgrade.gradebook.marks.StaffMarks;
import allocgrade.gradebook.sheet.Cells;
import allocgrade.intake.Student;
import allocgrade.intake.identity.Attempt;
import allocgrade.io.Decimals;
import allocgrade.io.OutputNames;
import allocgrade.io.UserSetting;
import allocgrade.report.ClassEntry;
import allocgrade.roster.Owner;
import allocgrade.rubric.Criterion;
import allocgrade.rubric.Rubric;
import allocgrade.score.Marks;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The marks and late penalties of a class. They follow from its record, without the download. */
final class ClassMarks {
  private final Rubric rubric;
  private final LateRule lateRule;
  private final StaffMarks typed;
  private final Map<String, Line> lines = new TreeMap<>();
  private final List<String> notices = new ArrayList<>();

  /**
   * One report: that of a hand-in, or of a member of its team who has marks of their own.
   *
   * @param typed the marks that staff gave, without the late rule's
   */
  record Line(
      Student student,
      HandIn handIn,
      Map<String, Marks.Mark> typed,
      Marks.@Nullable Mark latePenalty,
      Outcome outcome) {
    String handInId() {
      return handIn.student().id();
    }

    boolean isMember() {
      return !student.id().equals(handInId());
    }

    Map<String, Marks.Mark> all() {
      Map<String, Marks.Mark> all = new TreeMap<>(typed);
      Optional.ofNullable(latePenalty)
          .ifPresent(penalty -> all.putIfAbsent(Criterion.LATE_PENALTY, penalty));
      return all;
    }
  }

  /** Throws an {@link InputException} for a mistake in the marks or the late rule. */
  ClassMarks(ClassRecord record, Rubric rubric, List<Path> files, @Nullable Charset encoding) {
    this.rubric = rubric;
    lateRule = new LateRule(record.course(), rubric.maxScore());
    StudentNames names = new StudentNames(record);
    typed =
        StaffMarks.read(
            files,
            encoding,
            rubric,
            record.handIns().stream().map(HandIn::student).toList(),
            names);
    notices.addAll(typed.notices());
    Map<String, List<String>> extensions = extensions(record, names);
    Map<String, List<Student>> members =
        typed.rows().keySet().stream()
            .flatMap(id -> names.member(id).stream())
            .collect(Collectors.groupingBy(member -> Owner.teamOf(member).orElseThrow()));
    for (HandIn handIn : record.handIns()) {
      String id = handIn.student().id();
      LateRule.Verdict verdict =
          lateRule.judge(handIn.arrival(), extensions.getOrDefault(id, List.of()));
      add(handIn.student(), handIn, verdict);
      members.getOrDefault(id, List.of()).forEach(member -> add(member, handIn, verdict));
    }
    noteWhatTheRuleCannotSee(record);
  }

  /** Returns the reports, sorted by id. */
  List<Line> lines() {
    return List.copyOf(lines.values());
  }

  StaffMarks marks() {
    Map<String, Map<String, Marks.Mark>> byId = new TreeMap<>();
    lines.forEach((id, line) -> byId.put(id, line.all()));
    return new StaffMarks(byId, typed.rows(), notices, typed.mendPenalty());
  }

  /**
   * Returns the marks as the files have them, without the late rule's and those of a member's team.
   */
  StaffMarks typed() {
    return typed;
  }

  Line line(String id) {
    return requireNonNull(lines.get(id));
  }

  ClassGrades grades(String layout, List<ClassEntry> entries) {
    List<Grade> grades = new ArrayList<>();
    for (ClassEntry entry : entries) {
      Line line = requireNonNull(lines.get(entry.student().id()));
      grades.add(
          new Grade(
              entry.student(),
              line.isMember() ? List.of() : line.handIn().partners(),
              line.outcome().withheld() ? null : entry.score(),
              entry.awaitsMarks()));
    }
    return new ClassGrades(layout, rubric.maxScore(), grades);
  }

  private void add(Student who, HandIn handIn, LateRule.Verdict verdict) {
    Map<String, Marks.Mark> own =
        new TreeMap<>(typed.byStudent().getOrDefault(handIn.student().id(), Map.of()));
    own.putAll(typed.byStudent().getOrDefault(who.id(), Map.of()));
    boolean hasTotal = own.containsKey(Criterion.TOTAL_OVERRIDE);
    boolean decided = hasTotal || own.containsKey(Criterion.LATE_PENALTY);
    boolean onlyText =
        handIn.attempts().stream()
            .filter(Attempt::graded)
            .allMatch(attempt -> attempt.source() == Attempt.Source.TEXT);
    Outcome outcome =
        new Outcome(
            "", onlyText && !hasTotal, decided || handIn.timeTyped() || handIn.inGradebook(), "");
    if (outcome.withheld()) {
      outcome =
          outcome.and(
              "It is text or a link typed into the LMS, with no file. Give the code as an extra file named "
                  + handIn.student().id()
                  + ", or give a "
                  + Criterion.TOTAL_OVERRIDE
                  + ".");
    }
    String doubt =
        verdict.doubt().isEmpty() && isUntimedExtra(handIn)
            ? "It came as an extra file, and nothing tells when. It was counted as "
                + (verdict.late() ? "late." : "on time.")
            : verdict.doubt();
    if (!decided && !doubt.isEmpty()) {
      outcome =
          outcome.and(
              doubt
                  + " Give its time in the roster, or a "
                  + Criterion.LATE_PENALTY
                  + " in the marks.");
    }
    Student student =
        new Student(
            who.id(), who.name(), who.lmsId(), who.login(), who.submitted(), verdict.late());
    lines.put(student.id(), new Line(student, handIn, own, verdict.penalty(), outcome));
  }

  private boolean isUntimedExtra(HandIn handIn) {
    Attempt last = handIn.attempts().get(handIn.attempts().size() - 1);
    return lateRule.takesPoints()
        && last.source() == Attempt.Source.EXTRA
        && last.submitted().isEmpty()
        && !handIn.timeTyped();
  }

  private Map<String, List<String>> extensions(ClassRecord record, StudentNames names) {
    Map<String, List<String>> byHandIn = new HashMap<>();
    record
        .course()
        .extensions()
        .forEach(
            (who, until) -> {
              List<String> ids =
                  names.reportsFor(who).stream()
                      .map(id -> names.member(id).flatMap(Owner::teamOf).orElse(id))
                      .distinct()
                      .toList();
              if (ids.size() == 1) {
                byHandIn.computeIfAbsent(ids.get(0), absent -> new ArrayList<>()).add(until);
              } else {
                notices.add(
                    "The extension for "
                        + Cells.quote(who)
                        + " was NOT used, as it fits "
                        + (ids.isEmpty() ? "no hand-in" : String.join(" and ", ids))
                        + ". If they have handed in, take the id from "
                        + OutputNames.GRADES
                        + ".");
              }
            });
    return byHandIn;
  }

  private void noteWhatTheRuleCannotSee(ClassRecord record) {
    if (lateRule.takesPoints()
        && lines.values().stream().noneMatch(line -> line.student().late())) {
      notices.add(
          "The late penalty applies to nobody: the download marks no hand-in as late. For a download with times, give "
              + UserSetting.DUE
              + ". For Moodle, give the worksheet with "
              + UserSetting.GRADEBOOK
              + ".");
    }
    long untimed =
        record.handIns().stream()
            .filter(handIn -> handIn.arrival().time().isEmpty() && !handIn.arrival().late())
            .count();
    if (lateRule.hasDueDate() && untimed > 0) {
      notices.add(
          "The due date was not applied to "
              + Decimals.count(untimed, "hand-in")
              + " with no time, which the LMS does not mark as late. The roster can give times.");
    }
  }
}
