package allocgrade.report.terminal;

import allocgrade.finding.Finding;
import allocgrade.finding.FindingKind;
import allocgrade.finding.Reproducer;
import allocgrade.io.Decimals;
import allocgrade.io.OutputNames;
import allocgrade.report.Reports;
import allocgrade.report.text.Losses;
import allocgrade.report.text.Standing;
import allocgrade.report.text.TraceNames;
import allocgrade.report.text.Wording;
import allocgrade.rubric.Rubric;
import allocgrade.score.CriterionResult;
import allocgrade.score.Result;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;

/** What {@code check} prints: the score, the one thing to fix first, then the rubric. */
public final class CheckText {
  private static final int MAX_OTHER_FINDINGS = 3;
  private static final int MAX_REPAIRS = 2;
  private static final int MAX_PICTURES = 4;

  private final Result result;
  private final Palette palette;
  private final Lines lines = new Lines();

  private CheckText(Result result, Palette palette) {
    this.result = result;
    this.palette = palette;
  }

  /**
   * Returns about a screen of text.
   *
   * @param submission the hand-in as the user named it, for the command that replays a finding
   */
  public static String render(
      Result result, Rubric rubric, String submission, Path outDir, Palette palette) {
    return render(result, rubric, submission, "", outDir, palette);
  }

  /** Does the same, with more text after that command: its options, then any further lines. */
  public static String render(
      Result result,
      Rubric rubric,
      String submission,
      String afterReplay,
      Path outDir,
      Palette palette) {
    CheckText text = new CheckText(result, palette);
    Path folder = Reports.submissionFolder(outDir, result.student());
    text.score(rubric);
    text.fixFirst(submission, afterReplay, folder);
    if (result.status() == Result.Status.GRADED) {
      new RubricText(text.lines.blank(), palette).add(result);
    }
    text.rest();
    return text.lines.add("Report: " + folder.resolve(OutputNames.REPORT)).toString();
  }

  private void score(Rubric rubric) {
    BigDecimal score = result.score();
    String who = result.student().id() + ": ";
    if (score == null) {
      lines.add(who + "no score. The fault is the grader's, not yours.", palette::bad);
      lines.paragraph("  ", result.harnessError());
      return;
    }
    Standing standing = Standing.of(result);
    lines.add(
        who + Wording.outOf(score, result.maxScore()) + "  " + standing.label(),
        standing == Standing.PASSED ? text -> palette.strong(palette.good(text)) : palette::bad);
    BigDecimal pending = Losses.pendingPoints(result);
    lines.add(
        rubric.title()
            + "; pass mark "
            + Decimals.plain(result.passMark())
            + (pending.signum() > 0 ? "; staff have yet to mark " + Wording.points(pending) : ""),
        palette::faint);
  }

  private void fixFirst(String submission, String afterReplay, Path folder) {
    if (result.findings().isEmpty()) {
      Losses.largest(result).ifPresent(this::improveFirst);
      return;
    }
    Finding first = result.findings().get(0);
    lines.blank().add("Fix this first: " + Wording.heading(first), palette::bad);
    FindingText.body(lines, first, result.sources(), palette);
    Reproducer reproducer = first.reproducer();
    if (reproducer != null && first.kind() != FindingKind.NOT_IMPLEMENTED) {
      HeapMap.draw(lines.blank(), reproducer.pictures(), MAX_PICTURES);
      Path trace = folder.resolve(TraceNames.of(result.findings(), 0));
      lines.add("  See it again in " + Decimals.count(reproducer.operations(), "operation") + ":");
      String command =
          "    allocgrade replay "
              + ShellWord.of(submission)
              + " "
              + ShellWord.of(trace.toString());
      (command + afterReplay).lines().forEach(lines::add);
    }
  }

  private void improveFirst(CriterionResult loss) {
    lines.blank().add("Improve this first: " + loss.criterion().title(), palette::strong);
    lines.paragraph("  ", loss.explanation().isEmpty() ? Losses.reason(loss) : loss.explanation());
  }

  private void rest() {
    List<String> others = result.findings().stream().skip(1).map(Wording::brief).toList();
    lines.blank();
    list("Also found: ", others, MAX_OTHER_FINDINGS);
    list("Repaired: ", result.repairs(), MAX_REPAIRS);
  }

  private void list(String label, List<String> items, int most) {
    items.stream()
        .limit(most)
        .forEach(item -> lines.add(TerminalText.line(label + item, Lines.WIDTH)));
    if (items.size() > most) {
      lines.add(label + (items.size() - most) + " more, in the report");
    }
  }
}
