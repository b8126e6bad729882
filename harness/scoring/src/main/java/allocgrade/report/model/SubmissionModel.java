package allocgrade.report.model;

import allocgrade.finding.Finding;
import allocgrade.finding.Reproducer;
import allocgrade.observe.RunRecord;
import allocgrade.report.text.Losses;
import allocgrade.report.text.Standing;
import allocgrade.report.text.TraceNames;
import allocgrade.report.text.VisibleText;
import allocgrade.rubric.Rubric;
import allocgrade.score.CriterionResult;
import allocgrade.score.Result;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The model of one student's page and files. */
public final class SubmissionModel {
  private static final int MAX_CHARTED_RUNS = 3;
  private static final int MAX_OUTPUT_CHARS = 8000;

  private SubmissionModel() {}

  public static Map<String, Object> of(Rubric rubric, Result result) {
    Standing standing = Standing.of(result);
    List<Finding> findings = result.findings();
    List<RunRecord> runs = result.observations().runs();
    return CommonModel.root(rubric)
        .put("student", CommonModel.student(result.student()))
        .put("status", result.status().id())
        .put("standing", standing.id())
        .put("standingLabel", standing.label())
        .put("score", result.score())
        .put("pendingPoints", Losses.pendingPoints(result))
        .put("harnessError", result.harnessError())
        .put("allocatorClass", result.observations().build().allocatorClass())
        .put("criteria", CriterionModel.all(result.criteria(), findings))
        .putLazily("leaves", () -> CriterionModel.all(result.leaves(), findings))
        .put(
            "largestLoss",
            Losses.largest(result).map(c -> CriterionModel.of(c, findings)).orElse(null))
        .put(
            "advice",
            Losses.largest(result)
                .flatMap(loss -> AdviceModel.of(rubric, loss, result))
                .orElse(null))
        .put("findings", findings(result))
        .put("adjustments", result.adjustments().stream().map(SubmissionModel::adjustment).toList())
        .put("repairs", result.repairs())
        .putLazily("runs", () -> runs.stream().map(RunModel::of).toList())
        .putLazily("chartedRuns", () -> charted(runs))
        .put("output", VisibleText.cut(result.observations().output(), MAX_OUTPUT_CHARS))
        .map();
  }

  private static List<Map<String, Object>> findings(Result result) {
    List<CriterionResult> leaves = result.leaves();
    List<Map<String, Object>> models = new ArrayList<>();
    for (Finding finding : result.findings()) {
      ModelFields fields = FindingModel.of(finding, models.size() + 1, result.sources());
      Reproducer reproducer = finding.reproducer();
      if (reproducer != null) {
        String file = TraceNames.of(result.findings(), models.size());

        fields.put("reproducer", FindingModel.reproducer(finding, reproducer, file, result));
      }
      models.add(fields.put("costs", titlesCosting(finding, leaves)).map());
    }
    return models;
  }

  private static List<String> titlesCosting(Finding finding, List<CriterionResult> leaves) {
    return leaves.stream()
        .filter(leaf -> Losses.costs(finding, leaf))
        .map(leaf -> leaf.criterion().title())
        .toList();
  }

  private static List<Map<String, Object>> charted(List<RunRecord> runs) {
    return runs.stream()
        .filter(RunModel::hasCharts)
        .limit(MAX_CHARTED_RUNS)
        .map(RunModel::of)
        .toList();
  }

  private static Map<String, Object> adjustment(Result.Adjustment adjustment) {
    return Map.of("reason", adjustment.reason(), "points", adjustment.points());
  }
}
