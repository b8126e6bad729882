package allocgrade.verify;

import allocgrade.api.Grader;
import allocgrade.io.Decimals;
import allocgrade.io.HarnessException;
import allocgrade.plan.LanguageSpec;
import allocgrade.rubric.Basis;
import allocgrade.rubric.Rubric;
import allocgrade.score.Marks;
import allocgrade.score.Result;
import java.math.BigDecimal;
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
    grader.prepare(rubric.plan());
    SampleGrader samples = new SampleGrader(grader, rubric);
    LanguageSpec spiOnly = samples.language().withoutCourse();
    Result model =
        solution.isBundled()
            ? samples.grade(new Sample(solution.handIn().sources(), "", samples.language()))
            : samples.asHandIn(solution.handIn(), samples.fullStaffMarks());
    Result starter = samples.asHandIn(new Sample(rubric.starter(), "").handIn(), Marks.NONE);
    Result sound =
        samples.grade(new Sample(KnownBugs.soundSources(rubric.language()), "", spiOnly));
    List<BugTrial> bugTrials =
        bugs.parallelStream()
            .map(
                bug ->
                    BugTrial.of(
                        bug,
                        rubric.plan(),
                        sound,
                        samples.grade(new Sample(bug.sources(), "", spiOnly))))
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
        order(samples, model, sound));
  }

  /**
   * Slips go into the model solution, which has every point to lose. Shortcuts are held against a
   * plain list, which leaves them points to gain.
   */
  private static List<Remark> order(SampleGrader samples, Result model, Result sound) {
    Baseline list =
        Baseline.of(
            "an honest free list", sampleOf(sound, samples.language().withoutCourse()), samples);
    Baseline best = list;
    if (model.status() == Result.Status.GRADED) {
      Baseline wrapped =
          Baseline.of("the model solution", sampleOf(model, samples.language()), samples);
      best = wrapped.result().status() == Result.Status.GRADED ? wrapped : list;
    }
    List<Baseline> designs = SoundDesigns.grade(samples);
    List<Remark> remarks = new ArrayList<>();
    remarks.addAll(new Shortcuts(samples, list.suitsTheLab() ? list : best).remarks(designs));
    remarks.addAll(SoundDesigns.remarks(samples.rubric(), designs));
    remarks.addAll(EdgeSlips.remarks(samples, best));
    remarks.addAll(staffMarks(samples, best));
    return remarks;
  }

  /** Bonus points can reach the maximum alone, and then a report earns a good student nothing. */
  private static List<Remark> staffMarks(SampleGrader samples, Baseline best) {
    BigDecimal offered =
        samples.fullStaffMarks().criteria().values().stream()
            .map(Marks.Mark::points)
            .reduce(BigDecimal.ZERO, BigDecimal::add);
    if (offered.signum() == 0) {
      return List.of();
    }
    BigDecimal unmarked = Scores.of(samples.grade(best.sample().wrapped(), Marks.NONE));
    BigDecimal added = Scores.of(best.result()).subtract(unmarked);
    if (added.add(added).compareTo(offered) >= 0) {
      return List.of();
    }
    return List.of(
        Remark.of(
            Remark.Level.NOTE,
            "Staff give %s points, but they add only %s to %s."
                .formatted(Decimals.plain(offered), Decimals.plain(added), best.name()),
            "If those marks should matter, give their criterion 'caps-score-at'."));
  }

  private static Sample sampleOf(Result graded, LanguageSpec language) {
    return new Sample(graded.sources(), graded.observations().build().allocatorClass(), language);
  }
}
