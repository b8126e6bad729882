package allocgrade.score;

import allocgrade.finding.Finding;
import java.util.List;

/**
 * What the observations say of one criterion, before points are attached.
 *
 * @param share of the criterion's points, from 0 to 1
 */
record Evaluation(
    CriterionResult.Verdict verdict,
    double share,
    String explanation,
    String measured,
    String target,
    List<Finding> findings) {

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

  Evaluation against(String targetInWords) {
    return new Evaluation(verdict, share, explanation, measured, targetInWords, findings);
  }

  private static Evaluation plain(
      CriterionResult.Verdict verdict, String explanation, List<Finding> findings) {
    return new Evaluation(
        verdict, verdict == CriterionResult.Verdict.PASSED ? 1 : 0, explanation, "", "", findings);
  }
}
