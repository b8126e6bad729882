package allocgrade.batch;

import static java.util.Objects.requireNonNull;

import allocgrade.Internal;
import allocgrade.batch.state.ClassRecord;
import allocgrade.gradebook.ClassGrades;
import allocgrade.gradebook.marks.TypedMark;
import allocgrade.intake.Student;
import allocgrade.report.ClassEntry;
import allocgrade.rubric.Rubric;
import allocgrade.similar.SimilarPair;
import java.util.List;
import java.util.Map;

/**
 * A graded class at one moment of its marking.
 *
 * @param revision rises with each change
 * @param reports by id, sorted: one for each hand-in, and for each member with marks of their own
 * @param problem why scores and reports cannot follow the marks just now, or empty
 */
@Internal
public record ClassState(
    long revision,
    Rubric rubric,
    ClassRecord record,
    ClassGrades grades,
    Map<String, ReportState> reports,
    List<SimilarPair> similar,
    List<String> notices,
    String problem) {

  /**
   * One report.
   *
   * @param version differs whenever anything about it does
   * @param marks its own rows in the marks files, by criterion
   */
  public record ReportState(
      ClassEntry entry,
      ClassRecord.HandIn handIn,
      String version,
      Map<String, TypedMark> marks,
      ClassRecord.Outcome outcome,
      boolean changedAfterMarking) {
    public boolean isMember() {
      return !entry.student().id().equals(handIn.student().id());
    }

    public boolean hasScore() {
      return entry.score() != null && !outcome.withheld();
    }

    /** Tells whether a person must act before the score is final. */
    public boolean isPending() {
      return entry.awaitsMarks() || changedAfterMarking || !hasScore();
    }
  }

  /** Returns the ids of the hand-ins, sorted. */
  public List<String> ids() {
    return record.handIns().stream().map(handIn -> handIn.student().id()).toList();
  }

  public ReportState report(String id) {
    return requireNonNull(reports.get(id), id);
  }

  /** Returns the members of a hand-in's team. Only those with marks of their own have a report. */
  public List<Student> members(String id) {
    return StudentNames.members(report(id).handIn());
  }

  public List<SimilarPair> similarTo(String id) {
    return similar.stream()
        .filter(pair -> pair.first().equals(id) || pair.second().equals(id))
        .toList();
  }

  ClassState with(String newProblem) {
    return newProblem.equals(problem)
        ? this
        : new ClassState(
            revision + 1, rubric, record, grades, reports, similar, notices, newProblem);
  }
}
