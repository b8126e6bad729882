package allocgrade.report.terminal;

import allocgrade.finding.FindingKind;
import allocgrade.report.ClassEntry;
import allocgrade.report.text.Wording;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** The scores of a class as a table. */
public final class ScoreTable {
  private static final int MAX_NAME_CHARS = 40;
  private static final int MAX_KINDS = 3;

  private ScoreTable() {}

  /** Returns a heading and a line for each hand-in, in the order given, safe to print. */
  public static String render(List<ClassEntry> entries) {
    List<Row> rows = new ArrayList<>(List.of(new Row("Hand-in", "Score", "Status", "Findings")));
    entries.forEach(entry -> rows.add(row(entry)));
    int nameWidth = width(rows, Row::name);
    int scoreWidth = width(rows, Row::score);
    int statusWidth = width(rows, Row::status);
    Lines lines = new Lines();
    for (Row row : rows) {
      lines.add(
          String.join(
              "  ",
              TerminalText.pad(row.name(), nameWidth),
              TerminalText.padLeft(row.score(), scoreWidth),
              TerminalText.pad(row.status(), statusWidth),
              row.findings()));
    }
    return lines.toString();
  }

  static String score(ClassEntry entry) {
    BigDecimal score = entry.score();
    return score == null ? "-" : Wording.outOf(score, entry.maxScore());
  }

  private record Row(String name, String score, String status, String findings) {}

  private static Row row(ClassEntry entry) {
    List<String> kinds = entry.kinds().stream().limit(MAX_KINDS).map(FindingKind::id).toList();
    int more = entry.kinds().size() - kinds.size();
    return new Row(
        TerminalText.line(entry.student().id(), MAX_NAME_CHARS),
        score(entry),
        entry.status().id() + (entry.student().late() ? ", late" : ""),
        String.join(", ", kinds) + (more > 0 ? " and " + more + " more" : ""));
  }

  private static int width(List<Row> rows, Function<Row, String> cell) {
    return rows.stream().map(cell).mapToInt(TerminalText::columns).max().orElseThrow();
  }
}
