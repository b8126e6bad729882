package allocgrade.gradebook.lms;

import allocgrade.gradebook.sheet.Cells;
import allocgrade.gradebook.sheet.Row;
import allocgrade.gradebook.sheet.Sheet;
import allocgrade.roster.ListedStudent;
import java.util.List;
import java.util.regex.Pattern;

/** The download of Blackboard's Grade Center. In any language, names come first, then the user. */
final class Blackboard implements Lms {
  private static final int USERNAME_POSITION = 2;

  /** {@code Title [Total Pts: 2 Score] |574283}. A calculated column has "up to" before the 2. */
  private static final Pattern GRADE =
      Pattern.compile("(?s)(.*)\\[[^\\[\\]:]*:[\\s_]*(\\d[\\d.,]*)([^\\[\\]]*)][\\s_]*\\|\\d+");

  private static final Pattern SCORE =
      Pattern.compile("(?iu)|score|punkte|punktzahl|puntuación|pontuação|punteggio|分数|スコア|점수");

  @Override
  public String name() {
    return "Blackboard";
  }

  @Override
  public boolean isHeader(Row row) {
    return row.cells().size() > 1
        && row.columnsWhere(GRADE.asMatchPredicate()).stream().anyMatch(column -> column > 0);
  }

  @Override
  public List<GradeColumn> gradeColumns(Sheet sheet) {
    return GradeColumn.matching(GRADE, sheet.header()).stream()
        .map(column -> withWarning(column, sheet.header()))
        .toList();
  }

  @Override
  public List<ListedStudent> students(Sheet sheet, List<String> handInNames) {
    Row header = sheet.header();
    boolean english = header.has("Username");
    return new PersonColumns(
            english
                ? List.of(header.column("First Name"), header.column("Last Name"))
                : List.of(1, 0),
            List.of(
                english ? header.column("Username") : USERNAME_POSITION,
                header.column("Student ID")))
        .students(sheet);
  }

  /** Blackboard reads an uploaded number in the way that the column shows it. */
  private static GradeColumn withWarning(GradeColumn column, Row header) {
    String type =
        GRADE.matcher(header.text(column.index())).replaceFirst("$3").replace('_', ' ').strip();
    String warning =
        "The column is of type "
            + Cells.quote(type)
            + ", not Score, so Blackboard may misread these points. Set its primary display to Score, and export it again.";
    return new GradeColumn(
        column.index(),
        column.title(),
        column.maximum(),
        SCORE.matcher(type).matches() ? "" : warning);
  }
}
