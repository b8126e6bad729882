package allocgrade.gradebook;

import allocgrade.gradebook.lms.GradeColumn;
import allocgrade.gradebook.lms.Lms;
import allocgrade.gradebook.lms.RosterColumns;
import allocgrade.gradebook.sheet.Cells;
import allocgrade.gradebook.sheet.Row;
import allocgrade.gradebook.sheet.Sheet;
import allocgrade.io.Folders;
import allocgrade.io.InputException;
import allocgrade.io.OwnFiles;
import allocgrade.io.UserSetting;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** An exported gradebook, and the column of it that is to be filled. */
public final class Gradebook {
  private static final String SUFFIX = "-filled";

  private final Sheet sheet;
  private final Lms lms;
  private final GradeColumn column;
  private final ScoreFormat format;

  private Gradebook(Sheet sheet, @Nullable String columnName) {
    this.sheet = sheet;
    this.lms =
        Lms.ALL.stream().filter(any -> any.isHeader(sheet.header())).findFirst().orElseThrow();
    List<GradeColumn> columns = lms.gradeColumns(sheet);
    this.column = choose(sheet, columns, columnName);
    this.format = ScoreFormat.of(sheet, column, columns);
  }

  /**
   * Reads the export of any LMS in {@link Lms#ALL}.
   *
   * @param columnName a title or a whole heading; may be null if only one column takes grades
   * @throws InputException if it is no such export, or the column is not certain or takes no points
   */
  public static Gradebook read(Path file, @Nullable String columnName) {
    return read(file, columnName, null);
  }

  /** Reads an export that has this encoding, if one is given and the file is not Unicode. */
  public static Gradebook read(Path file, @Nullable String columnName, @Nullable Charset encoding) {
    String names = Lms.ALL.stream().map(Lms::name).sorted().collect(Collectors.joining(", "));
    Sheet sheet =
        Sheet.read(
            file,
            encoding,
            "gradebook",
            row -> Lms.ALL.stream().anyMatch(lms -> lms.isHeader(row)),
            "Export one with the assignment's column from one of these, and keep its headings: "
                + names
                + ". From Moodle, take the assignment's grading worksheet.");
    return new Gradebook(sheet, columnName);
  }

  /**
   * Writes a filled copy into the folder: {@code export.csv} as {@code export-filled.csv}. If that
   * was edited, it stays, and the copy is {@code export-filled-2.csv}.
   */
  public Filled fill(ClassGrades grades, Path folder) {
    RosterColumns columns = lms.rosterColumns(sheet.header());
    List<Person> people =
        sheet.rows().stream().flatMap(row -> Person.in(row, columns).stream()).toList();
    ColumnFiller filling =
        new ColumnFiller(column.index(), format, grades, new Roster(lms, people, grades));
    List<Filled.Remark> remarks = new ArrayList<>();
    Path copy = writeCopy(folder, sheet.with(column.index(), filling.valuesByRowNumber()), remarks);
    sheet.encodingNotice().ifPresent(notice -> remarks.add(new Filled.Remark(notice, List.of())));
    remarks.addAll(filling.remarks(people));
    return new Filled(
        copy, lms.name(), column.title(), filling.valuesByRowNumber().size(), List.copyOf(remarks));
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
