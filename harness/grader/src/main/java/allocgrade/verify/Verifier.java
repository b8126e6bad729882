package allocgrade.verify;

import allocgrade.api.Grader;
import allocgrade.io.HarnessException;
import allocgrade.rubric.Basis;
import allocgrade.rubric.Rubric;
import allocgrade.score.Marks;
import allocgrade.score.Result;
import java.util.ArrayList;
import java.util.List;

/** Grades allocators whose worth is known under a rubric, to see whether it puts them in order. */
public final class Verifier {
  private final Grader grader;
  private final List<KnownBug> bugs;

  public Verifier(Grader grader, List<KnownBug> bugs) {
    this.bugs = bugs;
    this.grader = grader;
  }

  /**
   * Tries the rubric. All but the starter get full marks from staff.
   *
   * @throws HarnessException on a fault of ours
   */
  public Verification verify(Rubric rubric, Solution solution) {
    Trials trials = new Trials(grader, rubric);
    Result model =
        solution.isBundled()
            ? trials.grade(new Sample(solution.handIn().sources(), ""))
            : trials.asHandIn(solution.handIn(), trials.fullStaffMarks());
    Result starter = trials.asHandIn(new Sample(rubric.starter(), "").handIn(), Marks.NONE);
    Result sound = trials.grade(new Sample(KnownBugs.soundSources(), ""));
    List<BugTrial> bugTrials =
        bugs.parallelStream()
            .map(
                bug ->
                    BugTrial.of(
                        bug, rubric.plan(), sound, trials.grade(new Sample(bug.sources(), ""))))
            .toList();
    boolean excused =
        solution.isBundled()
            && rubric.leaves().stream().anyMatch(c -> c.basis() instanceof Basis.RequiredFiles);
    return new Verification(
        rubric,
        solution.name(),
        model,
        excused,
        starter,
        sound,
        bugTrials,
        order(trials, model, sound));
  }

  /**
   * Slips go into the model solution, which has every point to lose. Shortcuts are held against a
   * plain list, which leaves them points to gain.
   */
  private static List<Remark> order(Trials trials, Result model, Result sound) {
    Baseline list = Baseline.of("an honest free list", sampleOf(sound), trials);
    Baseline best = list;
    if (model.status() == Result.Status.GRADED) {
      Baseline wrapped = Baseline.of("the model solution", sampleOf(model), trials);
      best = wrapped.result().status() == Result.Status.GRADED ? wrapped : list;
    }
    List<Baseline> designs = SoundDesigns.grade(trials);
    List<Remark> remarks = new ArrayList<>();
    remarks.addAll(new Shortcuts(trials, list.suitsTheLab() ? list : best).remarks(designs));
    remarks.addAll(SoundDesigns.remarks(trials.rubric(), designs));
    remarks.addAll(EdgeSlips.remarks(trials, best));
    return remarks;
  }

  private static Sample sampleOf(Result graded) {
    return new Sample(graded.sources(), graded.observations().build().allocatorClass());
  }
}
