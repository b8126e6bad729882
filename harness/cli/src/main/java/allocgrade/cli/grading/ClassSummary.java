package allocgrade.cli.grading;

import allocgrade.batch.ClassOutcome;
import allocgrade.cli.common.ExitCodes;
import allocgrade.cli.common.Flags;
import allocgrade.gradebook.Filled;
import allocgrade.gradebook.Gradebook;
import allocgrade.intake.Unused;
import allocgrade.io.Decimals;
import allocgrade.io.OutputNames;
import allocgrade.report.ClassEntry;
import allocgrade.report.terminal.ScoreTable;
import allocgrade.report.terminal.ShellWord;
import allocgrade.report.terminal.TerminalText;
import allocgrade.roster.Owner;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Prints what grading, merging and filling a gradebook came to. */
public final class ClassSummary {
  private static final int MAX_LINE_CHARS = 2000;

  private final PrintWriter out;

  public ClassSummary(PrintWriter out) {
    this.out = out;
  }

  /** Prints the scores and all that needs a look. */
  void print(ClassOutcome outcome) {
    List<ClassEntry> entries = outcome.entries();
    out.print(ScoreTable.render(entries));
    list("Inputs not graded:", outcome.notes().unused().stream().map(ClassSummary::unused));
    list(
        "Scores changed since the last run:",
        outcome.changes().stream().map(c -> c.id() + ": " + c.before() + " -> " + c.after()));
    list(
        "Harness errors, with no score. Mend the cause and grade again:",
        outcome.harnessErrors().stream().map(e -> e.student().id() + ": " + e.summary()));
    line("");
    outcome.notices().forEach(this::line);
    long pending = entries.stream().filter(ClassEntry::awaitsMarks).count();
    if (pending > 0) {
      line("Staff marks are pending for " + Decimals.count(pending, "hand-in") + ".");
    }
    long handIns =
        entries.stream().filter(entry -> Owner.teamOf(entry.student()).isEmpty()).count();
    line("Layout: " + outcome.notes().layout() + ", " + Decimals.count(handIns, "hand-in"));
  }

  void printPlaces(Path outDir) {
    line("Reports: " + outDir.resolve(OutputNames.CLASS_PAGE));
    line("Grades: " + outDir.resolve(OutputNames.GRADES));
    if (Files.exists(outDir.resolve(OutputNames.MARKS))) {
      line("Form for staff marks: " + outDir.resolve(OutputNames.MARKS));
      line("To mark in the browser: allocgrade review --out " + ShellWord.of(outDir.toString()));
    }
  }

  /** Warns of gradebooks that were filled before scores changed. */
  void printOutdated(ClassOutcome outcome, Path outDir) {
    if (!outcome.changes().isEmpty()) {
      Gradebook.filledIn(outDir)
          .forEach(file -> line(file + " holds the old scores. Fill the gradebook again."));
    }
  }

  public void print(Filled filled) {
    line("Gradebook: " + filled.file());
    line(
        Decimals.count(filled.scores(), "score")
            + " written to the "
            + filled.lms()
            + " column '"
            + filled.column()
            + "'.");
    for (Filled.Remark remark : filled.remarks()) {
      if (remark.items().isEmpty()) {
        line(remark.text());
      }
      list(remark.text(), remark.items().stream());
    }
  }

  public void line(String text) {
    out.print(TerminalText.line(Flags.in(text), MAX_LINE_CHARS) + "\n");
  }

  public void lineAtOnce(String text) {
    line(text);
    out.flush();
  }

  static int exitCode(ClassOutcome outcome) {
    return outcome.harnessErrors().isEmpty() ? ExitCodes.DONE : ExitCodes.HARNESS_FAULT;
  }

  private void list(String heading, Stream<String> items) {
    List<String> all = items.toList();
    if (!all.isEmpty()) {
      line("");
      line(heading);
      all.forEach(item -> line("  " + item));
    }
  }

  private static String unused(Unused unused) {
    String disposition = unused.disposition().name().toLowerCase(Locale.ROOT);
    return unused.input() + ": " + disposition + ", " + unused.reason();
  }
}
