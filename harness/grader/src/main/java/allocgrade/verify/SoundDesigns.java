package allocgrade.verify;

import allocgrade.finding.Finding;
import allocgrade.finding.FindingKind;
import allocgrade.io.Decimals;
import allocgrade.plan.LanguageSpec;
import allocgrade.rubric.Rubric;
import allocgrade.score.CriterionResult;
import allocgrade.score.Result;
import allocgrade.verify.Remark.Level;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** Checks that correct textbook designs are accused of no bug. */
public final class SoundDesigns {
  /** A correct allocator, with its name in a sentence. */
  public record Design(String name, Sample sample) {}

  /** These say that an allocator lacks what a lab may ask for, and not that it has a bug. */
  private static final Set<FindingKind> DEMANDS =
      EnumSet.of(
          FindingKind.NOT_IMPLEMENTED,
          FindingKind.WRONG_POLICY,
          FindingKind.SIDE_STATE,
          FindingKind.NO_BANK_REUSE);

  private SoundDesigns() {}

  public static List<Design> all(LanguageSpec language) {
    return List.of(
        new Design("an implicit list", BundledSample.IMPLICIT_LIST.in(language)),
        new Design("a free list in the order of freeing", BundledSample.LIFO_LIST.in(language)),
        new Design("good fit as in TLSF", BundledSample.GOOD_FIT.in(language)));
  }

  static List<Baseline> grade(SampleGrader samples) {
    return all(samples.language()).parallelStream()
        .map(design -> new Baseline(design.name(), design.sample(), samples.grade(design.sample())))
        .toList();
  }

  static List<Remark> remarks(Rubric rubric, List<Baseline> designs) {
    boolean forbidsHeaders =
        rubric.plan().probes().stream().anyMatch(probe -> probe.scenario().equals("gap-fit"));
    return designs.stream()
        .map(design -> judge(design.name(), design.result(), forbidsHeaders))
        .toList();
  }

  private static Remark judge(String name, Result result, boolean forbidsHeaders) {
    for (CriterionResult leaf : result.leaves()) {
      for (Finding finding : leaf.findings()) {
        if (!DEMANDS.contains(finding.kind())
            && !(forbidsHeaders && finding.kind() == FindingKind.LOST_MEMORY)) {
          return Remark.of(
              Level.FAILED,
              "'%s' accuses %s, which is correct, of %s:"
                  .formatted(leaf.criterion().id(), name, finding.kind().id()),
              leaf.explanation() + " " + finding.message(),
              finding.kind() == FindingKind.STEP_LIMIT
                  ? "Raise the budgets, or shorten the run. To reward speed, measure steps."
                  : "Give the run more memory, or drop 'must-grant'. A lab without headers says so"
                      + " with 'check: gap-fit'.");
        }
      }
    }
    return Remark.of(
        Level.OK,
        "No bug is found in " + name + ". It scores " + Decimals.plain(Scores.of(result)) + ".");
  }
}
