package allocgrade.report.model;

import allocgrade.finding.Call;
import allocgrade.finding.Finding;
import allocgrade.finding.Reproducer;
import allocgrade.finding.SourceLocation;
import allocgrade.intake.SourceFile;
import allocgrade.report.text.JunitSnippet;
import allocgrade.report.text.SourceExcerpt;
import allocgrade.report.text.VisibleText;
import allocgrade.score.Result;
import java.util.List;
import java.util.Map;

/** One finding, with its source lines and its reproducer. */
final class FindingModel {
  private static final int CONTEXT_LINES = 2;
  private static final int MAX_TEXT_CHARS = 4000;
  private static final int MAX_PASTED_OPERATIONS = 60;

  private static final int MAX_CALLS = 8;

  private FindingModel() {}

  static ModelFields of(Finding finding, int number, List<SourceFile> sources) {
    SourceLocation location = finding.location();
    Reproducer reproducer = finding.reproducer();
    List<Call> calls = reproducer == null ? List.of() : reproducer.calls();
    List<SourceExcerpt.Line> excerpt = SourceExcerpt.around(location, sources, CONTEXT_LINES);
    return new ModelFields()
        .put("number", number)
        .put("kind", finding.kind().id())
        .put("title", finding.kind().title())
        .put("message", VisibleText.cut(finding.message(), MAX_TEXT_CHARS))
        .put("rule", finding.rule().statement())
        .put("expected", VisibleText.cut(finding.expected(), MAX_TEXT_CHARS))
        .put("actual", VisibleText.cut(finding.actual(), MAX_TEXT_CHARS))
        .put("cause", finding.cause())
        .put("hint", finding.rule().hint())
        .put("detail", VisibleText.cut(finding.hostDetail(), MAX_TEXT_CHARS))
        .put("path", location == null ? null : location.path())
        .put("file", location == null ? null : location.file())
        .put("line", location == null ? null : location.line())
        .put("source", excerpt.stream().map(FindingModel::line).toList())
        .put(
            "suspects",
            finding.suspects().stream()
                .map(
                    suspect ->
                        place(suspect.location(), sources, 1).put("reason", suspect.reason()).map())
                .toList())
        .put(
            "calls",
            calls.stream()
                .limit(MAX_CALLS)
                .map(call -> place(call.location(), sources, 0).put("method", call.method()).map())
                .toList());
  }

  /** Starts the model of a line, with some lines on either side. */
  static ModelFields place(SourceLocation location, List<SourceFile> sources, int context) {
    return new ModelFields()
        .put("path", location.path())
        .put("file", location.file())
        .put("line", location.line())
        .put(
            "source",
            SourceExcerpt.around(location, sources, context).stream()
                .map(FindingModel::line)
                .toList());
  }

  static Map<String, Object> reproducer(
      Finding finding, Reproducer reproducer, String fileName, Result result) {
    String allocatorClass = result.observations().build().allocatorClass();
    boolean fitsPage = reproducer.operations() <= MAX_PASTED_OPERATIONS;
    return new ModelFields()
        .put("file", fileName)
        .put("operations", reproducer.operations())
        .put("trace", reproducer.trace())
        .put(
            "junit",
            fitsPage ? JunitSnippet.of(finding.kind(), allocatorClass, reproducer.trace()) : "")
        .putLazily(
            "heap",
            () ->
                HeapModel.views(
                    reproducer.pictures(),
                    new AccessModel(reproducer.accesses(), finding.suspects(), result.sources())))
        .map();
  }

  private static Map<String, Object> line(SourceExcerpt.Line line) {
    return Map.of("number", line.number(), "text", line.text(), "blamed", line.blamed());
  }
}
