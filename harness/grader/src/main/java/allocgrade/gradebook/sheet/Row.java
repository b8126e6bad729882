package allocgrade.gradebook.sheet;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * One row of a sheet.
 *
 * @param number as a spreadsheet shows it: from 1, however many lines its cells span
 */
public record Row(int number, List<Cell> cells) {
  /** Stands for a column that the sheet does not have. Its cells are empty. */
  public static final int NO_COLUMN = -1;

  /** A cell's value, and where it lies in the file's text, quotes included. */
  public record Cell(String text, int start, int end) {}

  /** Returns a cell's value without the blanks around it. */
  public String text(int column) {
    return column < 0 || column >= cells.size() ? "" : Cells.trim(cells.get(column).text());
  }

  /** Returns the column of the first heading that is here, whatever its case and spacing. */
  public int column(String... headings) {
    return Arrays.stream(headings)
        .flatMapToInt(heading -> columns(heading).stream().mapToInt(Integer::intValue))
        .findFirst()
        .orElse(NO_COLUMN);
  }

  /** Returns every column with this heading, whatever its case and spacing. */
  public List<Integer> columns(String heading) {
    String wanted = Cells.fold(heading);
    return columnsWhere(text -> Cells.fold(text).equals(wanted));
  }

  public List<Integer> columnsWhere(Predicate<String> test) {
    return IntStream.range(0, cells.size()).filter(c -> test.test(text(c))).boxed().toList();
  }

  public boolean has(String... headings) {
    return column(headings) != NO_COLUMN;
  }

  boolean isBlank() {
    return IntStream.range(0, cells.size()).allMatch(column -> text(column).isEmpty());
  }
}
