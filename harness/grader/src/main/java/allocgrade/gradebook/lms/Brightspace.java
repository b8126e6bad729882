package allocgrade.gradebook.lms;

import allocgrade.gradebook.sheet.Row;
import allocgrade.gradebook.sheet.Sheet;
import allocgrade.roster.ListedStudent;
import java.util.List;
import java.util.regex.Pattern;

/** The export of Brightspace's grades. None of its ids is the one in a download of hand-ins. */
final class Brightspace implements Lms {
  /** {@code Title Points Grade <Numeric MaxPoints:10 Weight:5>}; the brackets may be missing. */
  private static final Pattern GRADE =
      Pattern.compile(
          "(?is)(.*)Points[\\s_]*Grade[\\s_]*(?:<(?:[^<>]*?\\bMaxPoints:([\\d.,]+))?[^<>]*>)?");

  @Override
  public String name() {
    return "Brightspace";
  }

  @Override
  public boolean isHeader(Row row) {
    return row.has("OrgDefinedId") || (row.has("Username") && row.has("End-of-Line Indicator"));
  }

  @Override
  public List<GradeColumn> gradeColumns(Sheet sheet) {
    return GradeColumn.matching(GRADE, sheet.header());
  }

  @Override
  public List<ListedStudent> students(Sheet sheet, List<String> handInNames) {
    Row header = sheet.header();
    return new PersonColumns(
            List.of(header.column("First Name"), header.column("Last Name")),
            List.of(
                header.column("Username"), header.column("OrgDefinedId"), header.column("Email")))
        .students(sheet);
  }
}
