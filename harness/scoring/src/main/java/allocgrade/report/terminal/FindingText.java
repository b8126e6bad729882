package allocgrade.report.terminal;

import allocgrade.finding.Call;
import allocgrade.finding.Finding;
import allocgrade.finding.Reproducer;
import allocgrade.finding.Suspect;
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
    if (finding.suspects().isEmpty()) {
      excerpt(lines, SourceExcerpt.around(finding.location(), sources, 1), palette);
    } else {
      suspects(lines, finding.suspects(), sources, palette);
    }
    finding
        .hostDetail()
        .lines()
        .limit(MAX_DETAIL_LINES)
        .forEach(line -> lines.add(VisibleText.cut("           " + line, 2 * Lines.WIDTH)));
    Reproducer reproducer = finding.reproducer();
    List<Call> calls = reproducer == null ? List.of() : reproducer.calls();
    lines
        .paragraph("  Calls     ", calls.size() > 1 ? Wording.chain(calls) : "")
        .paragraph("  Rule      ", finding.rule().statement())
        .paragraph("  Expected  ", finding.expected())
        .paragraph("  Actual    ", finding.actual())
        .paragraph("  Cause     ", finding.cause())
        .paragraph("  Hint      ", finding.rule().hint());
  }

  private static void suspects(
      Lines lines, List<Suspect> suspects, List<SourceFile> sources, Palette palette) {
    for (int rank = 0; rank < suspects.size(); rank++) {
      Suspect suspect = suspects.get(rank);
      lines.add(
          (rank == 0 ? "  Look here first: " : "  Or here: ") + Wording.place(suspect.location()));
      excerpt(lines, SourceExcerpt.around(suspect.location(), sources, 0), palette);
      boolean repeats = rank > 0 && suspect.reason().equals(suspects.get(rank - 1).reason());
      lines.paragraph("           ", repeats ? "For the same reason." : suspect.reason());
    }
  }

  private static void excerpt(Lines lines, List<SourceExcerpt.Line> excerpt, Palette palette) {
    for (SourceExcerpt.Line line : excerpt) {
      String number = TerminalText.padLeft(Integer.toString(line.number()), 4);
      String shown = (line.blamed() ? "  > " : "    ") + number + " | " + line.text();
      lines.add(
          VisibleText.cut(shown, Lines.WIDTH), line.blamed() ? palette::strong : palette::faint);
    }
  }
}
