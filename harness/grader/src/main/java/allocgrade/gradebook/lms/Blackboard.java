package allocgrade.gradebook.lms;

import allocgrade.gradebook.sheet.Row;
import allocgrade.gradebook.sheet.Sheet;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/** The download of Blackboard's Grade Center. In any language, names come first, then the user. */
final class Blackboard implements Lms {
  private static final int USERNAME_POSITION = 2;

  /** {@code Title [Total Pts: 2 Score] |574283}. A calculated column has "up to" before the 2. */
  private static final Pattern GRADE =
      Pattern.compile("(?s)(.*)\\[[^\\[\\]:]*:[\\s_]*(\\d[\\d.,]*)[^\\[\\]]*][\\s_]*\\|\\d+");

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
    return GradeColumn.matching(GRADE, sheet.header());
  }

  @Override
  public RosterColumns rosterColumns(Row header) {
    boolean english = header.has("Username");
    int username = english ? header.column("Username") : USERNAME_POSITION;
    return new RosterColumns(
        username,
        UnaryOperator.identity(),
        List.of(username, header.column("Student ID")),
        english ? List.of(header.column("First Name"), header.column("Last Name")) : List.of(1, 0));
  }
}
