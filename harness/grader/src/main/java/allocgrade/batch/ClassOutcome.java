package allocgrade.batch;

import allocgrade.gradebook.ClassGrades;
import allocgrade.report.ClassEntry;
import allocgrade.report.ClassNotes;
import allocgrade.score.Result;
import java.util.List;

/**
 * What grading or merging a class came to.
 *
 * @param entries sorted by id
 * @param changes since the last run in this folder that reached its end; none if this is the first
 * @param notices what else staff should know, a sentence each
 */
public record ClassOutcome(
    List<ClassEntry> entries,
    ClassNotes notes,
    ClassGrades grades,
    List<ScoreChange> changes,
    List<String> notices) {

  /** Returns the hand-ins that have no score through a fault of the harness or its host. */
  public List<ClassEntry> harnessErrors() {
    return entries.stream().filter(entry -> entry.status() == Result.Status.HARNESS_ERROR).toList();
  }
}
