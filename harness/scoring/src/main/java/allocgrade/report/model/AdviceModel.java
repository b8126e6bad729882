package allocgrade.report.model;

import allocgrade.finding.SourceLocation;
import allocgrade.intake.SourceFile;
import allocgrade.observe.Profile;
import allocgrade.report.text.Wording;
import allocgrade.rubric.Basis;
import allocgrade.rubric.Rubric;
import allocgrade.score.Advice;
import allocgrade.score.CriterionResult;
import allocgrade.score.Result;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The pictures that go with the advice for a measured criterion. Its words are the explanation. */
final class AdviceModel {
  private static final int MAX_CONTEXT_LINES = 4;

  private AdviceModel() {}

  static Optional<Map<String, Object>> of(Rubric rubric, CriterionResult loss, Result result) {
    return loss.criterion().basis() instanceof Basis.Measured basis
        ? Advice.of(rubric, basis, result.observations())
            .map(advice -> of(advice, result.sources()))
        : Optional.empty();
  }

  private static Map<String, Object> of(Advice advice, List<SourceFile> sources) {
    Profile bytes = advice.bytes();
    return new ModelFields()
        .put("bytes", bytes == null ? List.of() : bytes(bytes))
        .put("steps", advice.steps().stream().map(share -> steps(share, sources)).toList())
        .map();
  }

  private static List<Map<String, Object>> bytes(Profile profile) {
    long all = profile.payloadBytes() + profile.overheadBytes() + profile.holeBytes();
    return List.of(
        part("Payload", profile.payloadBytes(), all),
        part("Headers and padding", profile.overheadBytes(), all),
        part("Holes", profile.holeBytes(), all));
  }

  private static Map<String, Object> part(String label, long bytes, long all) {
    return Map.of(
        "label",
        label,
        "bytes",
        Wording.grouped(bytes),
        "percent",
        ModelFields.percent(bytes, all));
  }

  private static Map<String, Object> steps(Profile.StepShare share, List<SourceFile> sources) {
    int context = Math.min(MAX_CONTEXT_LINES, (share.lastLine() - share.first().line() + 1) / 2);
    SourceLocation middle =
        new SourceLocation(share.first().path(), share.first().line() + context);
    return FindingModel.place(middle, sources, Math.max(1, context))
        .put("line", share.first().line())
        .put("method", share.method())
        .put("percent", share.percent())
        .map();
  }
}
