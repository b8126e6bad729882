package allocgrade.gradebook.lms;

import allocgrade.gradebook.sheet.Cells;
import allocgrade.gradebook.sheet.Row;
import allocgrade.gradebook.sheet.Sheet;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The grading worksheet of a Moodle assignment. Its headings follow the user's language, so the
 * grade's is found as the word in the brackets of "Last modified (grade)", and others by position.
 */
final class Moodle implements Lms {
  private static final Pattern BRACKETS = Pattern.compile("[^(（]+[(（](\\D+)[)）]");
  private static final Pattern PARTICIPANT = Pattern.compile("\\D*(\\d+)");

  @Override
  public String name() {
    return "Moodle";
  }

  @Override
  public boolean isHeader(Row row) {
    return !row.has("SIS User ID", "SIS Login ID", "Section") && grade(row) != Row.NO_COLUMN;
  }

  @Override
  public List<GradeColumn> gradeColumns(Sheet sheet) {
    int grade = grade(sheet.header());
    int maximum = orElse(sheet.header().column("Maximum Grade"), grade + 1);
    String most =
        sheet.rows().stream()
            .map(row -> row.text(maximum))
            .filter(text -> !text.isEmpty())
            .findFirst()
            .orElse("");
    return List.of(new GradeColumn(grade, sheet.header().text(grade), most));
  }

  @Override
  public RosterColumns rosterColumns(Row header) {
    int id = orElse(header.column("Identifier"), header.columnsWhere(t -> !t.isEmpty()).get(0));
    List<Integer> accounts = new ArrayList<>(header.columnsWhere(Moodle::isMailHeading));
    accounts.addAll(List.of(header.column("ID number"), header.column("Username")));
    return new RosterColumns(
        id, Moodle::participant, accounts, List.of(orElse(header.column("Full name"), id + 1)));
  }

  private static int grade(Row header) {
    if (header.has("Identifier") && header.has("Grade")) {
      return header.column("Grade");
    }
    for (int column = header.cells().size() - 1; column >= 0; column--) {
      Matcher heading = BRACKETS.matcher(header.text(column));
      if (heading.matches() && header.column(heading.group(1)) > 0) {
        return header.column(heading.group(1));
      }
    }
    return Row.NO_COLUMN;
  }

  private static boolean isMailHeading(String heading) {
    return Stream.of("mail", "courriel", "correo").anyMatch(Cells.fold(heading)::contains);
  }

  private static String participant(String cell) {
    Matcher participant = PARTICIPANT.matcher(cell);
    return participant.matches() ? participant.group(1) : "";
  }

  private static int orElse(int column, int otherwise) {
    return column == Row.NO_COLUMN ? otherwise : column;
  }
}
