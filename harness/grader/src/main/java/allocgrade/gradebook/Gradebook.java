package allocgrade.gradebook;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import allocgrade.batch.state.ClassRecord;
import allocgrade.gradebook.lms.Export;
import allocgrade.gradebook.lms.GradeColumn;
import allocgrade.gradebook.sheet.Cells;
import allocgrade.gradebook.sheet.Row;
import allocgrade.gradebook.sheet.Sheet;
import allocgrade.io.Folders;
import allocgrade.io.InputException;
import allocgrade.io.OwnFiles;
import allocgrade.io.UserSetting;
import allocgrade.roster.ListedStudent;
import allocgrade.roster.Matching;
import allocgrade.roster.Owner;
import allocgrade.roster.Roster;
import allocgrade.roster.RosterDrafts;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An exported gradebook, and the column of it that is to be filled. */
public final class Gradebook {
  private static final String SUFFIX = "-filled";

  private final Export export;
  private final Sheet sheet;
  private final GradeColumn column;
  private final ScoreFormat format;
  private @Nullable Roster roster;
  private boolean zeroForMissing;
  private final @Nullable Charset encoding;

  private Gradebook(Export export, @Nullable String columnName, @Nullable Charset encoding) {
    this.export = export;
    this.sheet = export.sheet();
    this.encoding = encoding;
    List<GradeColumn> columns = export.lms().gradeColumns(sheet);
    this.column = choose(sheet, columns, columnName);
    this.format = ScoreFormat.of(sheet, column, columns);
  }

  /**
   * Reads the export of Blackboard, Brightspace, Canvas or Moodle.
   *
   * @param columnName a title or a whole heading; may be null if only one column takes grades
   * @throws InputException if it is no such export, or the column is not certain or takes no points
   */
  public static Gradebook read(Path file, @Nullable String columnName) {
    return read(file, columnName, null);
  }

  /** Reads an export that has this encoding, if one is given and the file is not Unicode. */
  public static Gradebook read(Path file, @Nullable String columnName, @Nullable Charset encoding) {
    return new Gradebook(Export.read(file, encoding), columnName, encoding);
  }

  /** Matches hand-ins by this roster, in place of one that the class was graded with. */
  public Gradebook roster(Path file) {
    roster = Roster.read(file, encoding);
    return this;
  }

  /** Gives 0 to each student with an empty cell who handed in nothing. */
  public Gradebook zeroForMissing() {
    zeroForMissing = true;
    return this;
  }

  /**
   * Writes a filled copy into the folder: {@code export.csv} as {@code export-filled.csv}. If that
   * was edited, it stays, and the copy is {@code export-filled-2.csv}.
   *
   * @param folder the one that the class was graded into, as it holds the class's roster and rules
   */
  public Filled fill(ClassGrades grades, Path folder) {
    ClassRecord record = ClassRecord.in(folder);
    RosterDrafts drafts = new RosterDrafts(folder);
    Map<Owner, Grade> handIns = handIns(grades, record);
    List<Owner> owners = List.copyOf(handIns.keySet());
    List<ListedStudent> students = export.students(owners);
    Matching matching =
        new Matching(
            owners,
            students,
            requireNonNullElse(roster, record.roster()).and(drafts.read(encoding)));
    Map<Integer, Row> rows =
        sheet.rows().stream().collect(Collectors.toMap(Row::number, row -> row));
    ColumnFiller filler =
        new ColumnFiller(
            format,
            number -> requireNonNull(rows.get(number)).text(column.index()),
            grades.maxScore(),
            record,
            matching);
    Map<String, List<Grade>> members =
        grades.grades().stream()
            .collect(Collectors.groupingBy(grade -> Owner.teamOf(grade.student()).orElse("")));
    handIns.forEach(
        (owner, grade) -> filler.add(owner, grade, members.getOrDefault(owner.id(), List.of())));
    Map<Integer, String> values =
        filler.settle(students, zeroForMissing || record.course().givesZeroForMissing());

    List<Filled.Remark> remarks = new ArrayList<>();
    Map<Integer, Map<Integer, String>> cells = new HashMap<>();
    values.forEach((row, score) -> cells.put(row, Map.of(column.index(), score)));
    int comments = export.commentColumn();
    if (comments != Row.NO_COLUMN) {
      filler
          .summaries()
          .forEach(
              (row, summary) ->
                  SummaryCell.of(summary, requireNonNull(rows.get(row)).text(comments))
                      .ifPresent(
                          text ->
                              cells.put(
                                  row,
                                  Map.of(
                                      column.index(),
                                      requireNonNull(values.get(row)),
                                      comments,
                                      text))));
    }
    Path copy = writeCopy(folder, sheet.with(cells, List.of()), remarks);
    Stream.concat(warnings(students), matching.notices().stream())
        .forEach(text -> remarks.add(new Filled.Remark(text, List.of())));
    remarks.addAll(filler.remarks());
    drafts
        .write(filler.unmatched())
        .map(
            draft ->
                "To say whose the hand-ins in doubt are, fill in the column 'student' of "
                    + draft
                    + ", and run this again.")
        .ifPresent(text -> remarks.add(new Filled.Remark(text, List.of())));
    return new Filled(
        copy, export.lms().name(), column.title(), values.size(), List.copyOf(remarks));
  }

  private static Map<Owner, Grade> handIns(ClassGrades grades, ClassRecord record) {
    Map<String, List<String>> inputs =
        record.handIns().stream()
            .map(ClassRecord.HandIn::owner)
            .collect(Collectors.toMap(Owner::id, Owner::inputs));
    Map<Owner, Grade> handIns = new LinkedHashMap<>();
    for (Grade grade : grades.grades()) {
      if (Owner.teamOf(grade.student()).isEmpty()) {
        handIns.put(
            Owner.of(
                grades.layout(),
                grade.student(),
                grade.partners(),
                inputs.getOrDefault(grade.student().id(), List.of())),
            grade);
      }
    }
    return handIns;
  }

  private Stream<String> warnings(List<ListedStudent> students) {
    boolean rounded =
        students.stream()
            .flatMap(student -> student.person().ids().stream())
            .anyMatch(id -> Cells.isRoundedId(id.value()));
    return Stream.of(
            column.warning(),
            sheet.encodingNotice().orElse(""),
            rounded
                ? "A spreadsheet has rounded ids in this file to the likes of 1.2E+11. Export it afresh."
                : "")
        .filter(text -> !text.isEmpty());
  }

  private Path writeCopy(Path folder, byte[] content, List<Filled.Remark> remarks) {
    OwnFiles own = OwnFiles.in(folder);
    for (int number = 1; ; number++) {
      String name =
          sheet
              .file()
              .getFileName()
              .toString()
              .replaceFirst("(\\.[^.]*)?$", SUFFIX + (number == 1 ? "" : "-" + number) + "$1");
      if (own.canWrite(name, content)) {
        own.write(Map.of(name, content));
        return folder.resolve(name);
      }
      remarks.add(
          new Filled.Remark(
              folder.resolve(name)
                  + " may hold edits of yours, so it was left as it is. The new copy does not have those edits.",
              List.of()));
    }
  }

  /** Returns the filled copies in a folder. */
  public static List<Path> filledIn(Path folder) {
    return Folders.list(folder).stream()
        .filter(
            file -> file.getFileName().toString().matches(".*" + SUFFIX + "(-\\d+)?(\\.[^.]*)?"))
        .toList();
  }

  private static GradeColumn choose(Sheet sheet, List<GradeColumn> columns, @Nullable String name) {
    if (columns.isEmpty()) {
      throw new InputException(
          sheet.file()
              + " has no column for points. Create the assignment in the LMS, and export"
              + " the gradebook again with it.");
    }
    List<GradeColumn> fitting = name == null ? columns : named(sheet.header(), columns, name);
    if (fitting.size() == 1) {
      return fitting.get(0);
    }
    String problem =
        fitting.isEmpty()
            ? " has no grade column '" + name + "'."
            : " has " + fitting.size() + " columns that could take the scores.";
    throw new InputException(
        (fitting.isEmpty() ? columns : fitting)
            .stream()
                .map(column -> "\n  " + Cells.quote(label(sheet.header(), column, columns)))
                .collect(
                    Collectors.joining(
                        "",
                        sheet.file() + problem + " Name one with " + UserSetting.COLUMN + ":",
                        "")));
  }

  /** "Lab 1.1" and "Lab 11" differ only in punctuation, so an exact title comes first. */
  private static List<GradeColumn> named(Row header, List<GradeColumn> columns, String name) {
    List<GradeColumn> exact =
        columns.stream().filter(column -> column.title().equalsIgnoreCase(name.strip())).toList();
    List<Integer> headed = header.columns(name);
    return exact.isEmpty()
        ? columns.stream()
            .filter(c -> headed.contains(c.index()) || words(c.title()).equals(words(name)))
            .toList()
        : exact;
  }

  private static String words(String title) {
    return title.toLowerCase(Locale.ROOT).replaceAll("[\\h_]+", "");
  }

  private static String label(Row header, GradeColumn column, List<GradeColumn> columns) {
    return named(header, columns, column.title()).size() == 1
        ? column.title()
        : header.text(column.index());
  }
}
