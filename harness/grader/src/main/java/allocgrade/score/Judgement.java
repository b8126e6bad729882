package allocgrade.score;

import allocgrade.finding.Finding;
import java.util.List;

/**
 * What the observations say of one criterion, before points are attached.
 *
 * @param share of the criterion's points, from 0 to 1
 */
record Judgement(
    CriterionResult.Verdict verdict,
    double share,
    String explanation,
    String measured,
    String target,
    List<Finding> findings) {

  static Judgement passed() {
    return plain(CriterionResult.Verdict.PASSED, "", List.of());
  }

  static Judgement failed(String explanation, List<Finding> findings) {
    return plain(CriterionResult.Verdict.FAILED, explanation, findings);
  }

  static Judgement skipped(String explanation) {
    return plain(CriterionResult.Verdict.SKIPPED, explanation, List.of());
  }

  static Judgement pending() {
    return plain(CriterionResult.Verdict.PENDING, "Staff will mark this.", List.of());
  }

  Judgement against(String targetInWords) {
    return new Judgement(verdict, share, explanation, measured, targetInWords, findings);
  }

  private static Judgement plain(
      CriterionResult.Verdict verdict, String explanation, List<Finding> findings) {
    return new Judgement(
        verdict, verdict == CriterionResult.Verdict.PASSED ? 1 : 0, explanation, "", "", findings);
  }
}
