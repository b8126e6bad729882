package allocgrade.report.model;

import allocgrade.finding.Finding;
import allocgrade.report.text.Losses;
import allocgrade.rubric.Criterion;
import allocgrade.score.CriterionResult;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** One node of the scored rubric tree. */
final class CriterionModel {
  private CriterionModel() {}

  static Map<String, Object> of(CriterionResult result, List<Finding> findings) {
    Criterion criterion = result.criterion();
    return new ModelFields()
        .put("id", criterion.id())
        .put("title", criterion.title())
        .put("verdict", result.verdict().id())
        .put("points", result.points())
        .put("maxPoints", criterion.points())
        .put("penalty", criterion.penalty())
        .put("explanation", result.explanation())
        .put("measured", result.measured())
        .put("target", result.target())
        .put("staffComment", result.staffComment())
        .put("leftToStaff", criterion.isLeftToStaff())
        .put("overridden", result.overridden())
        .put("hidden", criterion.hidden())
        .put("findings", numbers(result, findings))
        .put("children", all(result.children(), findings))
        .map();
  }

  static List<Map<String, Object>> all(List<CriterionResult> results, List<Finding> findings) {
    List<Map<String, Object>> models = new ArrayList<>();
    for (CriterionResult result : results) {
      models.add(of(result, findings));
    }
    return models;
  }

  private static List<Integer> numbers(CriterionResult result, List<Finding> findings) {
    List<Integer> numbers = new ArrayList<>();
    for (int i = 0; i < findings.size(); i++) {
      if (Losses.costs(findings.get(i), result)) {
        numbers.add(i + 1);
      }
    }
    return numbers;
  }
}
