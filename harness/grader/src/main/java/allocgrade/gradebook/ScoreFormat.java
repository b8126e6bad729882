package allocgrade.gradebook;

import allocgrade.gradebook.lms.GradeColumn;
import allocgrade.gradebook.sheet.Cells;
import allocgrade.gradebook.sheet.Numbers;
import allocgrade.gradebook.sheet.Sheet;
import allocgrade.io.Decimals;
import allocgrade.io.InputException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * How scores are written into one column.
 *
 * @param maximum what the column is out of, if the file tells
 */
record ScoreFormat(Optional<BigDecimal> maximum, char decimalMark) {
  private static final int DECIMALS = 2;
  private static final Pattern THOUSANDS = Pattern.compile("[1-9]\\d{0,2}[.,]\\d{3}");

  /** Throws an {@link InputException} if the column does not take points. */
  static ScoreFormat of(Sheet sheet, GradeColumn column, List<GradeColumn> gradeColumns) {
    char mark = decimalMark(sheet, gradeColumns);
    String most = column.maximum();
    if (most.isEmpty()) {
      return new ScoreFormat(Optional.empty(), mark);
    }
    boolean grouped = THOUSANDS.matcher(most).matches() && most.indexOf(mark) < 0;
    Optional<BigDecimal> maximum =
        Numbers.parse(grouped ? Cells.fold(most) : most).filter(number -> number.signum() > 0);
    if (maximum.isEmpty()) {
      throw new InputException(
          "the column "
              + Cells.quote(column.title())
              + " of "
              + sheet.file()
              + " is out of "
              + Cells.quote(most)
              + ", so it takes no points. Give it a maximum in the LMS, and export it again.");
    }
    return new ScoreFormat(maximum, mark);
  }

  BigDecimal scale(BigDecimal score, BigDecimal maxScore) {
    return maximum
        .filter(most -> maxScore.signum() > 0)
        .map(
            most -> score.multiply(most).divide(maxScore, DECIMALS, RoundingMode.HALF_UP).min(most))
        .orElse(score);
  }

  String write(BigDecimal points) {
    return Decimals.plain(points).replace('.', decimalMark);
  }

  /** Follows the numbers in the file. Without any, semicolons are the sign of decimal commas. */
  private static char decimalMark(Sheet sheet, List<GradeColumn> columns) {
    Stream<String> grades =
        sheet.rows().stream().flatMap(row -> columns.stream().map(c -> row.text(c.index())));
    return Stream.concat(grades, columns.stream().map(GradeColumn::maximum))
        .flatMap(text -> Numbers.decimalMark(text).stream())
        .findFirst()
        .orElse(sheet.separator() == ';' ? ',' : '.');
  }
}
