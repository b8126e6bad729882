package allocgrade.gradebook.marks;

import allocgrade.gradebook.sheet.Cells;
import allocgrade.gradebook.sheet.IdIndex;
import allocgrade.intake.Student;
import allocgrade.io.Decimals;
import allocgrade.io.Folders;
import allocgrade.io.InputException;
import allocgrade.report.Csv;
import allocgrade.rubric.Criterion;
import allocgrade.rubric.Rubric;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The marks files of an output folder. A form that staff have touched is never written again, so
 * the rows that it lacks, such as a new student's, go into the next: marks.csv, marks-2.csv and on.
 */
public final class MarksForms {
  private static final Pattern NAME = Pattern.compile("marks(?:-([2-9]|[1-9]\\d))?\\.csv");
  private static final List<String> HEADER =
      List.of("student", "name", "criterion", "points", "out of", "comment", "format");

  private final Path folder;

  public MarksForms(Path folder) {
    this.folder = folder;
  }

  /** Returns the forms that staff have filled in or changed in any way. */
  public List<Path> touched() {
    return existing().stream().filter(file -> !isAsWritten(file)).toList();
  }

  /** Writes a blank form with the rows that no touched one has, and returns it if there are any. */
  public Optional<Path> writeBlank(Rubric rubric, List<Student> students) {
    List<Path> touched = touched();
    List<List<String>> rows = missingRows(touched, rubric, students);
    Path blank =
        IntStream.iterate(1, number -> number + 1)
            .mapToObj(
                number -> folder.resolve("marks" + (number == 1 ? "" : "-" + number) + ".csv"))
            .filter(file -> !touched.contains(file))
            .findFirst()
            .orElseThrow();
    existing().stream()
        .filter(file -> !touched.contains(file) && (rows.isEmpty() || !file.equals(blank)))
        .forEach(Folders::delete);
    if (rows.isEmpty()) {
      return Optional.empty();
    }
    Folders.update(blank, text(rows).getBytes(StandardCharsets.UTF_8));
    return Optional.of(blank);
  }

  private List<Path> existing() {
    return Folders.list(folder).stream()
        .filter(file -> NAME.matcher(file.getFileName().toString()).matches())
        .toList();
  }

  private static List<List<String>> missingRows(
      List<Path> touched, Rubric rubric, List<Student> students) {
    IdIndex<String> listed = new IdIndex<>();
    for (Path file : touched) {
      lines(file).forEach(line -> listed.add(line.student(), Cells.fold(line.criterion())));
    }
    List<MarkTarget> leftToStaff =
        rubric.leaves().stream().filter(Criterion::isLeftToStaff).map(MarkTarget::of).toList();
    List<List<String>> rows = new ArrayList<>();
    for (Student student : students) {
      List<String> present = listed.find(student.id());
      Stream.concat(
              leftToStaff.stream()
                  .filter(markTarget -> !present.contains(Cells.fold(markTarget.id()))),
              present.isEmpty() ? Stream.of(MarkTarget.latePenalty(rubric)) : Stream.empty())
          .map(what -> row(student.id(), student.name(), what.id(), Decimals.plain(what.most())))
          .forEach(rows::add);
    }
    return rows;
  }

  /** Tells a form that we wrote by writing it again, which needs no record of earlier runs. */
  private static boolean isAsWritten(Path file) {
    try {
      MarksSheet form = MarksSheet.read(file);
      List<List<String>> rows =
          form.lines().stream()
              .map(line -> row(line.student(), line.name(), line.criterion(), line.outOf()))
              .toList();
      return form.sheet().saved().isExactly(text(rows));
    } catch (InputException unreadable) {
      return false;
    }
  }

  /** An unreadable form lists nobody. It is reported where its marks are wanted. */
  private static List<MarksSheet.Line> lines(Path file) {
    try {
      return MarksSheet.read(file).lines();
    } catch (InputException unreadable) {
      return List.of();
    }
  }

  private static List<String> row(String student, String name, String criterion, String outOf) {
    return List.of(student, Cells.trim(name), criterion, "", outOf, "", MarksSheet.FORMAT);
  }

  private static String text(List<List<String>> rows) {
    return Csv.file(Stream.concat(Stream.of(HEADER), rows.stream()).toList());
  }
}
