package allocgrade.batch;

import allocgrade.Internal;
import allocgrade.intake.HandIn;
import allocgrade.intake.Student;
import allocgrade.mend.LineComment;
import allocgrade.mend.Mend;
import allocgrade.mend.StaffNotes;
import allocgrade.rubric.Rubric;
import allocgrade.score.Marks;
import allocgrade.score.Result;
import allocgrade.score.Scorer;
import java.util.List;
import java.util.Map;

/**
 * One hand-in, graded.
 *
 * @param handIn with the corrected files in place
 */
@Internal
public record Work(
    Result result, HandIn handIn, Marks marks, List<LineComment> comments, List<Mend> mends) {
  /** Returns a hand-in that a fault of ours kept from being graded. */
  static Work failed(Rubric rubric, Student student, String fault, HandIn handIn) {
    return new Work(
        Scorer.harnessError(rubric, student, fault), handIn, Marks.NONE, List.of(), List.of());
  }

  /** Returns what the comments and corrections add to the model of the student's report. */
  public Map<String, Object> notes() {
    return StaffNotes.model(handIn.sources(), comments, mends);
  }
}
