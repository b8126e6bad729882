package allocgrade.gradebook.marks;

import allocgrade.gradebook.sheet.Cells;
import allocgrade.gradebook.sheet.Row;
import allocgrade.gradebook.sheet.Sheet;
import allocgrade.io.InputException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A marks file, as it was typed: nothing in it has been held against a class or a rubric. */
record MarksSheet(Sheet sheet, List<Line> lines) {
  static final String FORMAT = "1";
  private static final Pattern SPLIT_NUMBER = Pattern.compile("[+-]?\\d+,\\d+ ?%?");
  static final String[] COMMENT = {"comment", "comments"};
  static final String[] STUDENT = {"student", "student id", "id"};
  static final String[] POINTS = {"points", "mark", "score"};

  /**
   * One row.
   *
   * @param criteriaInside what the later lines of its quoted cells have in the criterion's column
   * @param fromForm whether it has a maximum, as the rows of our own form do
   */
  record Line(
      Path file,
      int number,
      String place,
      String student,
      String criterion,
      String points,
      String comment,
      List<String> criteriaInside,
      boolean fromForm) {

    boolean isFilled() {
      return !points.isEmpty() || !comment.isEmpty();
    }
  }

  static MarksSheet read(Path file, @Nullable Charset encoding) {
    Sheet sheet =
        Sheet.read(
            file,
            encoding,
            "marks file",
            row -> row.has(STUDENT) && row.has("criterion") && row.has(POINTS),
            "It needs the columns student, criterion and points, and may have a comment column.");
    Row header = sheet.header();
    for (String heading : List.of("student", "criterion", "points", "comment")) {
      if (header.columns(heading).size() > 1) {
        throw new InputException(
            sheet.place(header) + "two columns are headed '" + heading + "'. Rename one.");
      }
    }

    return new MarksSheet(sheet, lines(sheet));
  }

  private static List<Line> lines(Sheet sheet) {
    Row header = sheet.header();
    int student = header.column(STUDENT);

    int criterion = header.column("criterion");
    int points = header.column(POINTS);
    int outOf = header.column("out of");
    int comment = header.column(COMMENT);
    int format = header.column("format");
    for (Row row : sheet.rows()) {
      checkDecimalComma(sheet, row, points, outOf, comment, format);
      checkShape(sheet, row, format);
    }
    return sheet.rows().stream()
        .map(
            row ->
                new Line(
                    sheet.file(),
                    row.number(),
                    sheet.place(row),
                    row.text(student),
                    Cells.unguarded(row.text(criterion)),
                    row.text(points),
                    Cells.unguarded(row.text(comment).replace("\r\n", "\n").replace('\r', '\n')),
                    sheet.linesInside(row).stream().map(inner -> inner.text(criterion)).toList(),
                    !row.text(outOf).isEmpty()))
        .toList();
  }

  /** An unquoted {@code 7,5} shifts the cells after it, and must not be read as 7. */
  private static void checkDecimalComma(
      Sheet sheet, Row row, int points, int outOf, int comment, int format) {
    int next = points + 1;
    String typed = row.text(points) + "," + row.text(next);
    if (sheet.separator() != ','
        || !SPLIT_NUMBER.matcher(typed).matches()
        || !sheet.isBare(row, points)
        || !sheet.isBare(row, next)
        || row.text(format).equals(FORMAT)) {
      return;
    }
    boolean numberInComment =
        (next == comment || next == outOf) && Amount.parse(row.text(comment)).isPresent();
    if (numberInComment || row.cells().size() > sheet.header().cells().size()) {
      throw new InputException(
          sheet.place(row)
              + "a comma seems to split the points "
              + Cells.quote(typed)
              + " into two cells. Write "
              + typed.replace(',', '.')
              + ". If the comment is meant to be a number, add a word to it.");
    }
  }

  private static void checkShape(Sheet sheet, Row row, int formatColumn) {
    boolean spills =
        IntStream.range(sheet.header().cells().size(), row.cells().size())
            .anyMatch(column -> !row.text(column).isEmpty());
    if (spills) {
      throw new InputException(
          sheet.place(row)
              + "it has more cells than the header. Put quotation marks round a cell that holds '"
              + sheet.separator()
              + "'.");
    }
    String format = row.text(formatColumn);
    if (!format.isEmpty() && !Cells.idAsNumber(format).equals(FORMAT)) {
      throw new InputException(
          sheet.place(row)
              + "its format is "
              + Cells.quote(format)
              + ", and this version reads format "
              + FORMAT
              + ". Correct the cell, or use the version of allocgrade that wrote the file.");
    }
  }
}
