package allocgrade.gradebook.marks;

import allocgrade.gradebook.sheet.Cells;
import allocgrade.gradebook.sheet.IdIndex;
import allocgrade.intake.Student;
import allocgrade.io.Decimals;
import allocgrade.io.Folders;
import allocgrade.io.InputException;
import allocgrade.io.OutputNames;
import allocgrade.io.OwnFiles;
import allocgrade.report.Csv;
import allocgrade.rubric.Criterion;
import allocgrade.rubric.Rubric;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The marks files of an output folder. A form that staff have touched is never written again, so
 * the rows that it lacks, such as a new student's, go into the next: marks.csv, marks-2.csv and on.
 */
public final class MarksForms {
  private static final Pattern NAME =
      Pattern.compile("marks(?:-([2-9]|[1-9]\\d|part-\\d{1,4}))?\\.csv");
  private static final String SPREADSHEET = "\\.(csv|tsv|txt|xls[xmb]?|ods|numbers)";
  private static final Pattern LOOKS_LIKE_MARKS =
      Pattern.compile("(?i)(?![.~])(.*[^a-z])?marks.*" + SPREADSHEET);
  private static final List<String> HEADER =
      List.of("student", "name", "criterion", "points", "out of", "comment", "format");

  private final Path folder;

  public MarksForms(Path folder) {
    this.folder = folder;
  }

  /** Returns the forms that staff have filled in or changed in any way. */
  public List<Path> touched() {
    OwnFiles own = OwnFiles.in(folder);
    return existing().stream().filter(file -> !own.wrote(name(file))).toList();
  }

  /**
   * Returns the files that seem to hold marks and are not among those read: any in the output
   * folder with "marks" in its name, and copies such as "lab (1).csv" or "lab.xlsx" beside a
   * "lab.csv".
   */
  public List<Path> passedOver(List<Path> read) {
    OwnFiles own = OwnFiles.in(folder);
    Stream<Path> inOutput = named(folder, LOOKS_LIKE_MARKS).filter(file -> !own.wrote(name(file)));
    Set<Path> seen =
        read.stream().map(Folders::real).collect(Collectors.toCollection(HashSet::new));
    return Stream.concat(inOutput, read.stream().flatMap(MarksForms::copiesOf))
        .filter(file -> seen.add(Folders.real(file)) && mayHoldMarks(file))
        .toList();
  }

  /** Returns an id as a form shows it, which keeps a spreadsheet from taking it for a formula. */
  static String idAsWritten(String id) {
    return Cells.trim(Csv.safe(id));
  }

  /** Writes a blank form with the rows that no touched one has, and returns it if there are any. */
  public Optional<Path> writeBlank(Rubric rubric, List<Student> students) {
    return writeBlank(rubric, students, new OtherNames() {});
  }

  /** Writes a blank form, where touched ones may name students in other ways than by id. */
  public Optional<Path> writeBlank(Rubric rubric, List<Student> students, OtherNames otherNames) {
    OwnFiles own = OwnFiles.in(folder);
    byte[] whole = text(missingRows(List.of(), rubric, students, otherNames));
    // Version 1.0 kept no list of its files, but a form that we would write again was not touched.
    List<Path> touched = touched().stream().filter(file -> !Folders.holds(file, whole)).toList();
    List<List<String>> rows = missingRows(touched, rubric, students, otherNames);
    Optional<Path> blank =
        IntStream.iterate(1, number -> number + 1)
            .mapToObj(
                number ->
                    folder.resolve(number == 1 ? OutputNames.MARKS : "marks-" + number + ".csv"))
            .filter(file -> !touched.contains(file))
            .findFirst()
            .filter(file -> !rows.isEmpty());
    blank.ifPresent(file -> own.write(Map.of(name(file), text(rows))));
    own.delete(
        existing().stream()
            .filter(file -> !blank.equals(Optional.of(file)))
            .map(MarksForms::name)
            .toList());
    return blank;
  }

  /**
   * Returns the name of the file for the marks of one part of the class, which one person gives.
   */
  public static String nameForPart(int number) {
    return "marks-part-" + number + ".csv";
  }

  /** Returns a form's name that no file has. */
  public Path freeName() {
    return IntStream.iterate(2, number -> number + 1)
        .mapToObj(number -> folder.resolve("marks-" + number + ".csv"))
        .filter(file -> !Files.exists(file))
        .findFirst()
        .orElseThrow();
  }

  public List<Path> existing() {
    return named(folder, NAME).toList();
  }

  private static Stream<Path> copiesOf(Path file) {
    String stem = Pattern.quote(name(file).replaceFirst("\\.[^.]*$", ""));
    return named(
        file.resolveSibling(""),
        Pattern.compile("(?i)" + stem + "( ?\\(.*\\)| .*copy.*| \\d+|\\.csv)?" + SPREADSHEET));
  }

  private static Stream<Path> named(Path folder, Pattern name) {
    return Folders.list(folder).stream().filter(file -> name.matcher(name(file)).matches());
  }

  private static String name(Path file) {
    return file.getFileName().toString();
  }

  private static List<List<String>> missingRows(
      List<Path> touched, Rubric rubric, List<Student> students, OtherNames otherNames) {
    IdIndex<String> listed = new IdIndex<>();
    for (Path file : touched) {
      for (MarksSheet.Line line : lines(file)) {
        List<String> meant = otherNames.reportsFor(line.student());
        listed.add(
            meant.size() == 1 ? idAsWritten(meant.get(0)) : line.student(),
            Cells.fold(line.criterion()));
      }
    }
    List<MarkTarget> leftToStaff =
        rubric.leaves().stream().filter(Criterion::isLeftToStaff).map(MarkTarget::of).toList();
    List<List<String>> rows = new ArrayList<>();
    for (Student student : students) {
      List<String> present = listed.find(idAsWritten(student.id()));
      Stream.concat(
              leftToStaff.stream()
                  .filter(markTarget -> !present.contains(Cells.fold(markTarget.id()))),
              present.isEmpty() ? Stream.of(MarkTarget.latePenalty(rubric)) : Stream.empty())
          .map(what -> row(student.id(), student.name(), what.id(), Decimals.plain(what.most())))
          .forEach(rows::add);
    }
    return rows;
  }

  private static boolean mayHoldMarks(Path file) {
    try {
      return MarksSheet.read(file, null).lines().stream().anyMatch(MarksSheet.Line::isFilled);
    } catch (InputException unreadable) {
      return true;
    }
  }

  /** An unreadable form lists nobody. It is reported where its marks are wanted. */
  private static List<MarksSheet.Line> lines(Path file) {
    try {
      return MarksSheet.read(file, null).lines();
    } catch (InputException unreadable) {
      return List.of();
    }
  }

  private static List<String> row(String student, String name, String criterion, String outOf) {
    return List.of(student, Cells.trim(name), criterion, "", outOf, "", MarksSheet.FORMAT);
  }

  static byte[] text(List<List<String>> rows) {
    return Csv.file(Stream.concat(Stream.of(HEADER), rows.stream()).toList())
        .getBytes(StandardCharsets.UTF_8);
  }
}
