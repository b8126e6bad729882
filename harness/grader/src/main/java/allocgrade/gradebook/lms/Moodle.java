package allocgrade.gradebook.lms;

import allocgrade.gradebook.sheet.Cells;
import allocgrade.gradebook.sheet.Numbers;
import allocgrade.gradebook.sheet.Row;
import allocgrade.gradebook.sheet.Sheet;
import allocgrade.intake.identity.Id;
import allocgrade.roster.ListedStudent;
import allocgrade.roster.NameKeys;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The grading worksheet of a Moodle assignment. Its headings follow the user's language, but their
 * order is fixed: identifier, name, accounts, status, team, marker, grade, maximum, workflow state,
 * whether the grade can be changed, and the time of the hand-in. Some are there only if they apply.
 */
final class Moodle implements Lms {
  private static final Pattern BRACKETS = Pattern.compile("[^(（]+[(（](\\D+)[)）]");
  private static final Pattern PARTICIPANT = Pattern.compile("(\\D*)(\\d+)");
  private static final int FEWEST_COLUMNS = 7;
  private static final Pattern NO =
      Pattern.compile(
          "(?iu)no|nein|non|não|nee|nej|nei|ne|nie|ei|nem|nu|hayır|нет|ні|не|όχι|否|不|いいえ|아니[오요]|không|tidak|لا|לא|ไม่|خیر");

  private static final Pattern YES =
      Pattern.compile(
          "(?iu)yes|ja|oui|s[iíì]|sim|tak|[aá]no|kyllä|igen|da|evet|да|так|ναι|是|はい|예|có|ya|نعم|כן|ใช่|بله");

  /** Tells whether a row can be the header in a language whose headings tell nothing. */
  static boolean mayBeHeader(Row row) {
    return row.columnsWhere(text -> !text.isEmpty()).size() >= FEWEST_COLUMNS;
  }

  /** Tells a worksheet by its rows: each has a word and a number first, and the same maximum. */
  static boolean hasShape(Sheet sheet) {
    int id = identifier(sheet.header());
    List<String> words =
        sheet.rows().stream()
            .map(row -> PARTICIPANT.matcher(row.text(id)))
            .map(cell -> cell.matches() ? cell.group(1) : "")
            .distinct()
            .toList();
    return words.size() == 1 && words.get(0).length() > 1 && grade(sheet) != Row.NO_COLUMN;
  }

  @Override
  public String name() {
    return "Moodle";
  }

  @Override
  public boolean isHeader(Row row) {
    return !row.has("SIS User ID", "SIS Login ID", "Section") && headedGrade(row) != Row.NO_COLUMN;
  }

  @Override
  public List<GradeColumn> gradeColumns(Sheet sheet) {
    int grade = grade(sheet);
    int maximum = orElse(sheet.header().column("Maximum Grade"), grade + 1);
    String most =
        sheet.rows().stream()
            .map(row -> row.text(maximum))
            .filter(text -> !text.isEmpty())
            .findFirst()
            .orElse("");
    return List.of(new GradeColumn(grade, sheet.header().text(grade), most));
  }

  /**
   * The comments follow the second "Last modified (...)", if the assignment has feedback comments.
   */
  int commentColumn(Sheet sheet) {
    Row header = sheet.header();
    List<Integer> modified = header.columnsWhere(text -> BRACKETS.matcher(text).matches());
    int next = modified.size() < 2 ? Row.NO_COLUMN : modified.get(modified.size() - 1) + 1;
    boolean fits =
        !header.has("Identifier") && next > grade(sheet) + 2 && !header.text(next).isEmpty();
    return orElse(header.column("Feedback comments"), fits ? next : Row.NO_COLUMN);
  }

  @Override
  public List<ListedStudent> students(Sheet sheet, List<String> handInNames) {
    Row header = sheet.header();
    int id = identifier(header);
    int grade = grade(sheet);
    List<Integer> accounts = new ArrayList<>(header.columnsWhere(Moodle::isMailHeading));
    accounts.addAll(List.of(header.column("ID number"), header.column("Username")));
    List<Integer> name =
        header.has("Last name")
            ? List.of(header.column("First name"), header.column("Last name"))
            : List.of(
                orElse(
                    header.column("Full name"),
                    header.column("Status") == id + 1 ? Row.NO_COLUMN : id + 1));
    PersonColumns columns = new PersonColumns(name, accounts);
    int team =
        orElse(
            header.column("Group", "Submission team"),
            teamColumn(sheet, id + 1, grade, handInNames));
    List<Integer> changeable =
        header.has("Grade can be changed")
            ? header.columns("Grade can be changed")
            : List.of(grade + 2, grade + 3);
    MoodleStatus status = new MoodleStatus(header, id, grade, team);
    return sheet.rows().stream()
        .map(
            row ->
                new ListedStudent(
                    row.number(),
                    columns.person(row, Id.Kind.MOODLE_PARTICIPANT.of(participant(row.text(id)))),
                    row.text(team),
                    changeable.stream().anyMatch(column -> NO.matcher(row.text(column)).matches()),
                    status.arrival(row),
                    Stream.concat(status.unread(row), unreadLock(row, changeable)).toList()))
        .toList();
  }

  /**
   * Returns the word on whether the grade can be changed, if it is no "yes" or "no" that we know.
   */
  private static Stream<String> unreadLock(Row row, List<Integer> changeable) {
    List<String> words =
        changeable.stream().map(row::text).filter(text -> text.matches("\\p{L}\\D*")).toList();
    return words.stream().anyMatch(YES.asMatchPredicate().or(NO.asMatchPredicate()))
        ? Stream.empty()
        : words.stream();
  }

  /**
   * Returns the column before the grade that names the most hand-ins, unless that is the one with
   * the students' names. A marker's name alone must not make a team.
   */
  private static int teamColumn(Sheet sheet, int name, int grade, List<String> handInNames) {
    Set<String> names =
        handInNames.stream()
            .map(NameKeys::team)
            .filter(key -> !key.isEmpty())
            .collect(Collectors.toSet());
    int best = Row.NO_COLUMN;
    long most = 0;
    for (int column = name; column < grade && !sheet.header().has("Identifier"); column++) {
      int at = column;
      long named =
          sheet.rows().stream()
              .map(row -> NameKeys.team(row.text(at)))
              .filter(names::contains)
              .distinct()
              .count();
      if (named > most) {
        most = named;
        best = column == name ? Row.NO_COLUMN : column;
      }
    }
    return best;
  }

  private static int identifier(Row header) {
    return orElse(header.column("Identifier"), header.columnsWhere(text -> !text.isEmpty()).get(0));
  }

  private static int grade(Sheet sheet) {
    int grade = headedGrade(sheet.header());
    for (int column = sheet.header().cells().size() - 3;
        grade == Row.NO_COLUMN && column > 1;
        column--) {
      grade = isGrade(sheet, column) ? column : grade;
    }
    return grade;
  }

  /** The grade's heading is also the word in the brackets of "Last modified (grade)". */
  private static int headedGrade(Row header) {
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

  private static boolean isGrade(Sheet sheet, int column) {
    Optional<BigDecimal> maximum =
        sheet.rows().stream().findFirst().flatMap(row -> Numbers.parse(row.text(column + 1)));
    return maximum.isPresent()
        && sheet.rows().stream()
            .allMatch(
                row ->
                    (row.text(column).isEmpty() || Numbers.parse(row.text(column)).isPresent())
                        && Numbers.parse(row.text(column + 1)).equals(maximum)
                        && row.text(column + 2).matches("\\p{L}\\D*"));
  }

  private static boolean isMailHeading(String heading) {
    return Stream.of("mail", "courriel", "correo", "邮", "郵", "メール", "메일", "почт", "posta", "epost")
        .anyMatch(Cells.fold(heading)::contains);
  }

  private static String participant(String cell) {
    Matcher participant = PARTICIPANT.matcher(cell);
    return participant.matches() ? participant.group(2) : "";
  }

  private static int orElse(int column, int otherwise) {
    return column == Row.NO_COLUMN ? otherwise : column;
  }
}
