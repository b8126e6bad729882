package allocgrade.roster;

import allocgrade.course.Times;
import allocgrade.gradebook.sheet.Cells;
import allocgrade.gradebook.sheet.Row;
import allocgrade.gradebook.sheet.Sheet;
import allocgrade.intake.identity.Id;
import allocgrade.intake.identity.Person;
import allocgrade.io.InputException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What staff say of whose each hand-in is, and of who is in which team. */
public record Roster(List<Entry> entries, List<String> notices) {
  public static final Roster NONE = new Roster(List.of(), List.of());

  static final String FORMAT = "1";

  /** In place of a student: the hand-in is to fill no row. */
  static final String NOBODY = "-";

  /** The later headings are those of the group export of Canvas, and of classroom tools. */
  private static final String[] HAND_IN = {"hand-in", "github username"};

  private static final String[] STUDENT = {
    "student", "student id", "login id", "login", "identifier", "email"
  };
  private static final String[] TEAM = {"team", "group", "group name"};
  private static final String CANVAS_ID = "canvas user id";

  /**
   * One row. Any part may be empty.
   *
   * @param place starts a message about it
   * @param submitted when the hand-in came, as it was typed
   */
  public record Entry(String place, String handIn, Person student, String team, String submitted) {
    boolean hasStudent() {
      return !student.label().isEmpty();
    }
  }

  /** Throws an {@link InputException} that names the row of a mistake. */
  public static Roster read(Path file, @Nullable Charset encoding) {
    Sheet sheet =
        Sheet.read(
            file,
            encoding,
            "roster",
            row ->
                (row.has(STUDENT) || row.has(CANVAS_ID))
                    && (row.has(HAND_IN) || row.has(TEAM) || row.has("submitted")),
            "It needs the column student, and one of hand-in, team and submitted.");
    return new Roster(
        sheet.rows().stream().map(row -> entry(sheet, row)).toList(),
        sheet.encodingNotice().stream().toList());
  }

  public Roster and(Roster other) {
    return new Roster(
        Stream.concat(entries.stream(), other.entries.stream()).toList(),
        Stream.concat(notices.stream(), other.notices.stream()).toList());
  }

  /** Returns its students, each once, to stand in for the rows of a gradebook. */
  List<ListedStudent> students() {
    Map<String, ListedStudent> byLabel = new LinkedHashMap<>();
    entries.stream()
        .map(Entry::student)
        .filter(student -> !student.label().isEmpty() && !student.label().equals(NOBODY))
        .forEach(
            student ->
                byLabel.putIfAbsent(
                    Cells.id(student.label()), ListedStudent.of(byLabel.size() + 1, student)));
    return List.copyOf(byLabel.values());
  }

  private static Entry entry(Sheet sheet, Row row) {
    Row header = sheet.header();
    Function<String[], String> cell = headings -> row.text(header.column(headings));
    Person student =
        Person.of(
            row.text(header.column("name")),
            Id.Kind.TYPED.of(cell.apply(STUDENT)),
            Id.Kind.CANVAS_USER.of(row.text(header.column(CANVAS_ID))));
    Entry entry =
        new Entry(
            sheet.file().getFileName() + ", row " + row.number() + ": ",
            cell.apply(HAND_IN),
            student.ids().isEmpty() ? Person.of("") : student,
            cell.apply(TEAM),
            row.text(header.column("submitted")));
    try {
      check(sheet, row, entry);
    } catch (IllegalArgumentException e) {
      throw new InputException(sheet.place(row) + e.getMessage() + ".", e);
    }
    return entry;
  }

  private static void check(Sheet sheet, Row row, Entry entry) {
    if (row.columnsWhere(text -> !text.isEmpty()).stream()
        .anyMatch(column -> column >= sheet.header().cells().size())) {
      throw new IllegalArgumentException(
          "it has more cells than the header. Give each student a row of their own, and put quotation marks round a cell that holds '"
              + sheet.separator()
              + "'");
    }
    if (Stream.of(entry.handIn(), entry.student().label(), entry.team())
        .anyMatch(text -> text.lines().count() > 1)) {
      throw new IllegalArgumentException(
          "a quotation mark opens a cell that takes in the next rows. Close it on its own line, or remove it");
    }
    String format = row.text(sheet.header().column("format"));
    if (!format.isEmpty() && !Cells.idAsNumber(format).equals(FORMAT)) {
      throw new IllegalArgumentException(
          "its format is "
              + Cells.quote(format)
              + ", and this version reads rosters of format "
              + FORMAT
              + ". Correct the cell, or use a newer version of allocgrade");
    }
    if (!entry.submitted().isEmpty()) {
      Times.time(entry.submitted());
    }
  }
}
