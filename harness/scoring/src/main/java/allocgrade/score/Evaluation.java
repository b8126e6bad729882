package allocgrade.score;

import allocgrade.finding.Finding;
import allocgrade.finding.FindingKind;
import java.util.List;
import java.util.stream.Stream;

/**
 * What the observations say of one criterion, before points are attached.
 *
 * @param verdict without regard to slips, which never hold up another criterion
 * @param share of the criterion's points, from 0 to 1
 * @param slips those that cost points here
 */
record Evaluation(
    CriterionResult.Verdict verdict,
    double share,
    String explanation,
    String measured,
    String target,
    List<Finding> findings,
    List<Slips.Charge> slips) {
  static Evaluation passed() {
    return plain(CriterionResult.Verdict.PASSED, "", List.of());
  }

  static Evaluation failed(String explanation, List<Finding> findings) {
    return plain(CriterionResult.Verdict.FAILED, explanation, findings);
  }

  static Evaluation skipped(String explanation) {
    return plain(CriterionResult.Verdict.SKIPPED, explanation, List.of());
  }

  static Evaluation pending() {
    return plain(CriterionResult.Verdict.PENDING, "Staff will mark this.", List.of());
  }

  /** Returns a sentence that says what went wrong in a run. */
  static String showed(String probeId, FindingKind kind) {
    return kind.title() + " (" + kind.id() + "), in the run '" + probeId + "'.";
  }

  Evaluation against(String targetInWords) {
    return new Evaluation(verdict, share, explanation, measured, targetInWords, findings, slips);
  }

  /** Adds a slip; {@code shown} is the finding that stands for it in the result. */
  Evaluation with(Slips.Charge slip, Finding shown) {
    String sentence = showed(slip.probeId(), shown.kind());
    return new Evaluation(
        verdict,
        share,
        (explanation + " " + sentence).strip(),
        measured,
        target,
        Stream.concat(findings.stream(), Stream.of(shown)).distinct().toList(),
        Stream.concat(slips.stream(), Stream.of(slip)).toList());
  }

  private static Evaluation plain(
      CriterionResult.Verdict verdict, String explanation, List<Finding> findings) {
    return new Evaluation(
        verdict,
        verdict == CriterionResult.Verdict.PASSED ? 1 : 0,
        explanation,
        "",
        "",
        findings,
        List.of());
  }
}
