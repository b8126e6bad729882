package allocgrade.report.model;

import allocgrade.finding.Finding;
import allocgrade.finding.FindingKind;
import allocgrade.finding.Reproducer;
import allocgrade.finding.SourceLocation;
import allocgrade.intake.SourceFile;
import allocgrade.report.text.JunitSnippet;
import allocgrade.report.text.SourceExcerpt;
import allocgrade.report.text.VisibleText;
import allocgrade.report.text.Wording;
import java.util.List;
import java.util.Map;

/** One finding, with its source lines and its reproducer. */
final class FindingModel {
  private static final int CONTEXT_LINES = 2;
  private static final int MAX_TEXT_CHARS = 4000;
  private static final int MAX_PASTED_OPERATIONS = 60;

  private FindingModel() {}

  static ModelFields of(Finding finding, int number, List<SourceFile> sources) {
    SourceLocation location = finding.location();
    List<SourceExcerpt.Line> excerpt = SourceExcerpt.around(location, sources, CONTEXT_LINES);
    return new ModelFields()
        .put("number", number)
        .put("kind", finding.kind().id())
        .put("title", Wording.title(finding.kind()))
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
        .put("source", excerpt.stream().map(FindingModel::line).toList());
  }

  static Map<String, Object> reproducer(
      FindingKind kind, Reproducer reproducer, String fileName, String allocatorClass) {
    boolean fitsPage = reproducer.operations() <= MAX_PASTED_OPERATIONS;
    return new ModelFields()
        .put("file", fileName)
        .put("operations", reproducer.operations())
        .put("trace", reproducer.trace())
        .put("junit", fitsPage ? JunitSnippet.of(kind, allocatorClass, reproducer.trace()) : "")
        .putLazily("heap", () -> HeapModel.views(reproducer.pictures()))
        .map();
  }

  private static Map<String, Object> line(SourceExcerpt.Line line) {
    return Map.of("number", line.number(), "text", line.text(), "blamed", line.blamed());
  }
}
