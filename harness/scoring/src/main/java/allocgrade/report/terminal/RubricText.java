package allocgrade.report.terminal;

import allocgrade.io.Decimals;
import allocgrade.report.text.Losses;
import allocgrade.report.text.Wording;
import allocgrade.score.CriterionResult;
import allocgrade.score.CriterionResult.Verdict;
import allocgrade.score.Result;
import java.util.List;

/** The scored rubric in a few lines: each top criterion, and under it what did not pass. */
final class RubricText {
  private static final int MAX_DETAIL_LINES = 6;
  private static final int MAX_TITLE_CHARS = 56;
  private static final int POINTS_COLUMNS = 11;

  private final Lines lines;
  private final Palette palette;
  private int detailLines;

  RubricText(Lines lines, Palette palette) {
    this.lines = lines;
    this.palette = palette;
  }

  void add(Result result) {
    for (CriterionResult top : result.criteria()) {
      List<CriterionResult> leaves =
          top.flatten().skip(1).filter(each -> !each.criterion().isGroup()).toList();
      row(top, "", top.criterion().isGroup() ? skipped(top, leaves) : note(top));
      leaves.forEach(this::detail);
    }
    if (detailLines > MAX_DETAIL_LINES) {
      int more = detailLines - MAX_DETAIL_LINES;
      lines.add("  The report has " + more + " more that did not pass.", palette::faint);
    }
    for (Result.Adjustment adjustment : result.adjustments()) {
      String points = TerminalText.padLeft(Decimals.plain(adjustment.points()), POINTS_COLUMNS);
      lines.paragraph("  adjusted" + points + "  ", adjustment.reason());
    }
  }

  /** One bug can skip most of a rubric, so skipped criteria are summed up on their group's line. */
  private static String skipped(CriterionResult group, List<CriterionResult> leaves) {
    List<CriterionResult> skipped =
        leaves.stream().filter(leaf -> leaf.verdict() == Verdict.SKIPPED).toList();
    if (skipped.isEmpty()) {
      return "";
    }
    return group.verdict() == Verdict.SKIPPED
        ? skipped.get(0).explanation()
        : skipped.size() + " skipped";
  }

  private void detail(CriterionResult leaf) {
    boolean wanted = leaf.verdict() != Verdict.PASSED && leaf.verdict() != Verdict.SKIPPED;
    if (wanted && ++detailLines <= MAX_DETAIL_LINES) {
      row(leaf, "  ", note(leaf));
    }
  }

  private static String note(CriterionResult leaf) {
    if (leaf.verdict() == Verdict.PASSED) {
      return leaf.measured();
    }
    return leaf.findings().isEmpty() ? Losses.reason(leaf) : leaf.findings().get(0).kind().id();
  }

  private void row(CriterionResult result, String indent, String note) {
    String points = Wording.outOf(result.points(), result.criterion().points());
    String title = TerminalText.line(indent + result.criterion().title(), MAX_TITLE_CHARS);
    String start = TerminalText.padLeft(points, POINTS_COLUMNS) + "  " + title;
    String shown = TerminalText.line(note, Math.max(40, Lines.WIDTH - 12 - start.length()));
    String end = note.isEmpty() ? "" : palette.faint(": " + shown);
    lines.addClean("  " + verdict(result.verdict()) + start + end);
  }

  private String verdict(Verdict verdict) {
    String word = TerminalText.pad(verdict.id(), 8);
    return switch (verdict) {
      case PASSED -> palette.good(word);
      case FAILED -> palette.bad(word);
      case PARTIAL -> palette.doubtful(word);
      case SKIPPED, PENDING -> palette.faint(word);
    };
  }
}
