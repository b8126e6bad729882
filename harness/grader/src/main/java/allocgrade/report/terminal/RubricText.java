package allocgrade.report.terminal;

import allocgrade.io.Decimals;
import allocgrade.report.text.Losses;
import allocgrade.report.text.Wording;
import allocgrade.score.CriterionResult;
import allocgrade.score.CriterionResult.Verdict;
import allocgrade.score.Result;

/** The scored rubric in a few lines: each top criterion, and under it what did not pass. */
final class RubricText {
  private static final int MOST_DETAIL_LINES = 8;
  private static final int TITLE_COLUMNS = 44;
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
      row(top, "");
      if (top.verdict() != Verdict.SKIPPED) {
        top.children().stream().flatMap(CriterionResult::flatten).forEach(this::detail);
      }
    }
    if (detailLines > MOST_DETAIL_LINES) {
      int more = detailLines - MOST_DETAIL_LINES;
      lines.add("  The report has " + more + " more that did not pass.", palette::faint);
    }
    for (Result.Adjustment adjustment : result.adjustments()) {
      String points = TerminalText.padLeft(Decimals.plain(adjustment.points()), POINTS_COLUMNS);
      lines.paragraph("  adjusted" + points + "  ", adjustment.reason());
    }
  }

  private void detail(CriterionResult result) {
    boolean wanted = !result.criterion().isGroup() && result.verdict() != Verdict.PASSED;
    if (wanted && ++detailLines <= MOST_DETAIL_LINES) {
      row(result, "  ");
    }
  }

  private void row(CriterionResult result, String indent) {
    String points = Wording.outOf(result.points(), result.criterion().points());
    String note = result.verdict() == Verdict.PASSED ? result.measured() : Losses.reason(result);
    String title = TerminalText.line(indent + result.criterion().title(), TITLE_COLUMNS);
    String start = TerminalText.padLeft(points, POINTS_COLUMNS) + "  " + title;
    String shown = TerminalText.line(note, Math.max(20, Lines.WIDTH - 12 - start.length()));
    lines.addClean(
        "  "
            + verdict(result.verdict())
            + start
            + (note.isEmpty() ? "" : palette.faint(": " + shown)));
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
