package allocgrade.compare;

import allocgrade.report.terminal.Lines;
import allocgrade.report.terminal.TerminalText;
import allocgrade.run.Measure;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A comparison for the terminal. Columns are headed by letters, since names can be long. */
final class ComparisonText {
  private static final int WIDTH = 100;
  private static final int MAX_LABEL_CHARS = 90;
  private static final int GAP = 3;

  private ComparisonText() {}

  static String render(List<Table> tables) {
    Lines lines = new Lines();
    for (Table table : tables) {
      lines.add(table.workload().name() + ": " + table.describe());
      List<Column> shown = table.withFigures();
      for (int i = 0; i < shown.size(); i++) {
        lines.add(
            "  " + letter(i) + "  " + TerminalText.line(shown.get(i).label(), MAX_LABEL_CHARS));
      }
      lines.blank();
      printInBlocks(lines, cells(table));
      notes(lines, table);
    }
    if (tables.stream().anyMatch(t -> t.seeds().size() > 1 && !t.withFigures().isEmpty())) {
      lines.paragraph(
          "",
          "Means over the seeds, \u00B1 their 95% interval. Differences are taken seed by seed, and *"
              + " marks one whose interval leaves out 0.");
    }
    return lines.toString();
  }

  private static void notes(Lines lines, Table table) {
    for (Column column : table.columns()) {
      if (!column.trouble().isEmpty()) {
        lines.paragraph("  ", column.label() + ". " + column.trouble()).blank();
      }
    }
  }

  /** Returns columns of text: the measures' names, the means, then the differences. */
  private static List<List<String>> cells(Table table) {
    List<Column> shown = table.withFigures();
    List<List<String>> cells = new ArrayList<>(List.of(column("", table, Measure::name)));
    for (int i = 0; i < shown.size(); i++) {
      Column own = shown.get(i);
      cells.add(
          column(
              letter(i), table, m -> EstimateFormat.of(table, m).mean(Estimate.of(own.values(m)))));
    }
    for (int i = 1; i < shown.size(); i++) {
      Column own = shown.get(i);
      cells.add(column(letter(i) + " - A  ", table, m -> difference(table, own, m)));
    }
    return cells;
  }

  private static List<String> column(String heading, Table table, Function<Measure, String> cell) {
    return Stream.concat(Stream.of(heading), table.mainMeasures().stream().map(cell)).toList();
  }

  private static String difference(Table table, Column column, Measure measure) {
    Estimate estimate = table.difference(column, measure).orElseThrow();
    return EstimateFormat.of(table, measure).difference(estimate)
        + (estimate.excludesZero() ? " *" : "  ");
  }

  /** Prints as many columns as fit the screen, each block of them beside the first. */
  private static void printInBlocks(Lines lines, List<List<String>> cells) {
    List<String> names = cells.get(0);
    for (int next = 1; next < cells.size(); ) {
      List<String> rows = names.stream().map(n -> "  " + n + padding(names, n)).toList();
      do {
        rows = beside(rows, cells.get(next++));
      } while (next < cells.size() && width(rows) + GAP + width(cells.get(next)) <= WIDTH);
      rows.forEach(lines::add);
      lines.blank();
    }
  }

  private static List<String> beside(List<String> rows, List<String> column) {
    return IntStream.range(0, rows.size())
        .mapToObj(
            i -> rows.get(i) + " ".repeat(GAP) + padding(column, column.get(i)) + column.get(i))
        .toList();
  }

  private static String padding(List<String> column, String cell) {
    return " ".repeat(width(column) - cell.length());
  }

  private static int width(List<String> column) {
    return column.stream().mapToInt(String::length).max().orElse(0);
  }

  /** Counts A to Z, then AA, as a spreadsheet does. */
  private static String letter(int index) {
    return (index < 26 ? "" : letter(index / 26 - 1)) + (char) ('A' + index % 26);
  }
}
