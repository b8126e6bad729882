package allocgrade.gradebook.lms;

import allocgrade.gradebook.sheet.Numbers;
import allocgrade.gradebook.sheet.Row;
import allocgrade.gradebook.sheet.Sheet;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/** The export of Canvas's gradebook. */
final class Canvas implements Lms {
  private static final Pattern ASSIGNMENT = Pattern.compile("(?s)(.*\\S)[\\s_]*[(（]\\d+[)）]");

  @Override
  public String name() {
    return "Canvas";
  }

  @Override
  public boolean isHeader(Row row) {
    return row.has("ID") && row.has("Section", "SIS User ID", "SIS Login ID");
  }

  @Override
  public List<GradeColumn> gradeColumns(Sheet sheet) {
    return GradeColumn.matching(ASSIGNMENT, sheet.header()).stream()
        .map(c -> new GradeColumn(c.index(), c.title(), pointsPossible(sheet, c.index())))
        .toList();
  }

  @Override
  public RosterColumns rosterColumns(Row header) {
    int id = header.column("ID");
    int whole = header.column("Student", "Student Name");
    return new RosterColumns(
        id,
        UnaryOperator.identity(),
        List.of(
            header.column("SIS User ID"),
            header.column("SIS Login ID"),
            header.column("Integration ID")),
        header.has("Last Name")
            ? List.of(header.column("First Name"), header.column("Last Name"))
            : List.of(whole == Row.NO_COLUMN ? id - 1 : whole));
  }

  /** The row's label follows the user's language, so it is told by having a number but no id. */
  private static String pointsPossible(Sheet sheet, int column) {
    int id = sheet.header().column("ID");
    return sheet.rows().stream()
        .filter(row -> row.text(id).isEmpty())
        .map(row -> row.text(column))
        .filter(text -> Numbers.parse(text).isPresent())
        .findFirst()
        .orElse("");
  }
}
