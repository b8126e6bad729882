package allocgrade.report.terminal;

import allocgrade.finding.Finding;
import allocgrade.finding.Reproducer;
import allocgrade.intake.SourceFile;
import allocgrade.io.Decimals;
import allocgrade.report.text.SourceExcerpt;
import allocgrade.report.text.VisibleText;
import allocgrade.report.text.Wording;
import java.util.List;

/** One finding as text. */
public final class FindingText {
  private static final int MAX_DETAIL_LINES = 6;
  private static final int MAX_TRACE_LINES = 40;

  private FindingText() {}

  /** Returns the finding with its source line and its reproducer, safe to print, in no colour. */
  public static String plain(Finding finding, List<SourceFile> sources) {
    Lines lines = new Lines().add(Wording.heading(finding));
    body(lines, finding, sources, Palette.PLAIN);
    Reproducer reproducer = finding.reproducer();
    if (reproducer != null) {
      lines.add(
          "  This trace shows it in " + Decimals.count(reproducer.operations(), "operation") + ":");
      List<String> trace = reproducer.trace().lines().toList();
      trace.stream().limit(MAX_TRACE_LINES).forEach(line -> lines.add("    " + line));
      if (trace.size() > MAX_TRACE_LINES) {
        lines.add("    # ...and " + Decimals.count(trace.size() - MAX_TRACE_LINES, "more line"));
      }
    }
    return lines.toString();
  }

  static void body(Lines lines, Finding finding, List<SourceFile> sources, Palette palette) {
    lines.paragraph("  ", finding.message());
    for (SourceExcerpt.Line line : SourceExcerpt.around(finding.location(), sources, 1)) {
      String number = TerminalText.padLeft(Integer.toString(line.number()), 4);
      String shown = (line.blamed() ? "  > " : "    ") + number + " | " + line.text();
      lines.add(
          VisibleText.cut(shown, Lines.WIDTH), line.blamed() ? palette::strong : palette::faint);
    }
    finding
        .hostDetail()
        .lines()
        .limit(MAX_DETAIL_LINES)
        .forEach(line -> lines.add(VisibleText.cut("           " + line, 2 * Lines.WIDTH)));
    lines
        .paragraph("  Rule      ", finding.rule().statement())
        .paragraph("  Expected  ", finding.expected())
        .paragraph("  Actual    ", finding.actual())
        .paragraph("  Cause     ", finding.cause())
        .paragraph("  Hint      ", finding.rule().hint());
  }
}
