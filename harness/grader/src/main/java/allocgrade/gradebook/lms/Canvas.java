package allocgrade.gradebook.lms;

import allocgrade.gradebook.sheet.Numbers;
import allocgrade.gradebook.sheet.Row;
import allocgrade.gradebook.sheet.Sheet;
import allocgrade.intake.identity.Id;
import allocgrade.roster.ListedStudent;
import java.util.List;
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
  public List<ListedStudent> students(Sheet sheet, List<String> handInNames) {
    Row header = sheet.header();
    int id = header.column("ID");
    int whole = header.column("Student", "Student Name");
    PersonColumns columns =
        new PersonColumns(
            header.has("Last Name")
                ? List.of(header.column("First Name"), header.column("Last Name"))
                : List.of(whole == Row.NO_COLUMN ? id - 1 : whole),
            List.of(
                header.column("SIS Login ID"),
                header.column("SIS User ID"),
                header.column("Integration ID")));
    return sheet.rows().stream()
        .map(
            row ->
                ListedStudent.of(
                    row.number(), columns.person(row, Id.Kind.CANVAS_USER.of(row.text(id)))))
        .toList();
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
