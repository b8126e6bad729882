package allocgrade.gradebook.marks;

import allocgrade.gradebook.sheet.Cells;
import allocgrade.gradebook.sheet.Row;
import allocgrade.gradebook.sheet.Sheet;
import allocgrade.io.AtomicFiles;
import allocgrade.io.HarnessException;
import allocgrade.report.Csv;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Changes to one marks file. Its other cells, its separator and its order stay as they are.
 *
 * <p>One heading counts the saves that the file has had. A spreadsheet keeps that heading, so a
 * copy that was opened before the last save can be told from a file in which a mark was cleared.
 */
final class MarksFileEdit {
  private static final String COUNTER = "saved in page ";
  private static final Pattern COUNTER_HEADING = Pattern.compile("savedinpage(\\d{1,9})");

  private final MarksSheet marks;
  private final Sheet sheet;
  private final Map<Integer, Map<Integer, String>> cells = new HashMap<>();
  private final List<Map<Integer, String>> newRows = new ArrayList<>();
  private final int commentColumn;
  private final int counterColumn;
  private int width;

  MarksFileEdit(Path file, @Nullable Charset encoding) {
    marks = MarksSheet.read(file, encoding);
    sheet = marks.sheet();
    Row header = sheet.header();
    width = header.cells().size();
    commentColumn = orNew(header.column(MarksSheet.COMMENT), "comment");
    List<Integer> counters = header.columnsWhere(text -> counter(text).matches());
    counterColumn = orNew(counters.isEmpty() ? Row.NO_COLUMN : counters.get(0), COUNTER);
  }

  /** Returns the number of the last save that the file has seen, or 0. */
  int lastSave() {
    Matcher heading = counter(sheet.header().text(counterColumn));
    return heading.matches() ? Integer.parseInt(heading.group(1)) : 0;
  }

  /** Returns the number of the unfilled row that the form has for this mark. */
  Optional<Integer> blankRow(String student, String target) {
    String id = MarksForms.idAsWritten(student);
    return marks.lines().stream()
        .filter(
            line ->
                !line.isFilled() && line.student().equals(id) && line.criterion().equals(target))
        .map(MarksSheet.Line::number)
        .findFirst();
  }

  /**
   * Returns what the reader would take for the criteria of rows that this comment has swallowed.
   */
  Stream<String> criteriaInside(String comment) {
    return sheet.linesInside(comment).stream()
        .map(row -> Cells.fold(row.text(sheet.header().column("criterion"))));
  }

  void set(int rowNumber, TypedMark mark) {
    put(mark, row(rowNumber));
  }

  void add(String student, String name, String target, String outOf, TypedMark mark) {
    Row header = sheet.header();
    Map<Integer, String> row = new HashMap<>(Map.of(width - 1, ""));
    row.put(header.column(MarksSheet.STUDENT), MarksForms.idAsWritten(student));
    row.put(header.column("name"), Csv.safe(name));
    row.put(header.column("criterion"), Csv.safe(target));
    row.put(header.column("out of"), number(outOf));
    row.put(header.column("format"), MarksSheet.FORMAT);
    row.remove(Row.NO_COLUMN);
    put(mark, row);
    newRows.add(row);
  }

  /** Leaves a note for staff beside a row. */
  void note(int rowNumber, String text) {
    row(rowNumber).put(counterColumn, Csv.safe(text));
  }

  /** Replaces the file, and returns once the disk has it. */
  void write(int save) {
    row(sheet.header().number()).put(counterColumn, COUNTER + save);
    try {
      AtomicFiles.writeDurably(sheet.file(), sheet.with(cells, newRows));
    } catch (HarnessException e) {
      throw new HarnessException(e.getMessage() + " If a spreadsheet has it open, close that.", e);
    }
  }

  private void put(TypedMark mark, Map<Integer, String> row) {
    row.put(sheet.header().column(MarksSheet.POINTS), number(mark.points()));
    row.put(commentColumn, Csv.safe(mark.comment()));
  }

  /** A spreadsheet that puts semicolons between cells takes 2.5 for a date. */
  private String number(String text) {
    return sheet.separator() == ';' ? text.replace('.', ',') : text;
  }

  private Map<Integer, String> row(int number) {
    return cells.computeIfAbsent(number, unchanged -> new HashMap<>());
  }

  private int orNew(int column, String heading) {
    if (column != Row.NO_COLUMN) {
      return column;
    }
    sheet.rows().forEach(row -> row(row.number()).put(width, ""));
    row(sheet.header().number()).put(width, heading);
    return width++;
  }

  private static Matcher counter(String heading) {
    return COUNTER_HEADING.matcher(Cells.fold(heading));
  }
}
