package allocgrade.gradebook.marks;

import allocgrade.gradebook.sheet.Cells;
import allocgrade.gradebook.sheet.IdIndex;
import allocgrade.intake.Student;
import allocgrade.io.InputException;
import allocgrade.io.Names;
import allocgrade.rubric.Criterion;
import allocgrade.rubric.Rubric;
import allocgrade.score.Marks;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Holds the rows of marks files against a class and its rubric, and gathers every mistake. */
final class MarksReader {
  private static final int MAX_MISTAKES_SHOWN = 20;

  private final Rubric rubric;
  private final List<MarkTarget> markTargets;
  private final List<String> studentIds;
  private final IdIndex<String> students = new IdIndex<>();
  private final Map<String, String> idsByFormText = new HashMap<>();
  private final Map<String, Map<String, Marks.Mark>> marksByStudent = new TreeMap<>();
  private final Map<List<String>, String> firstPlaces = new HashMap<>();
  private final List<String> mistakes = new ArrayList<>();
  private final List<String> notices = new ArrayList<>();

  MarksReader(Rubric rubric, List<Student> roster) {
    this.rubric = rubric;
    this.markTargets = MarkTarget.all(rubric);
    this.studentIds = roster.stream().map(Student::id).toList();
    for (String id : studentIds) {
      students.add(id, id);
      idsByFormText.merge(MarksForms.idAsWritten(id), id, (one, other) -> "");
    }
  }

  StaffMarks read(List<Path> files, @Nullable Charset encoding) {
    List<MarksSheet> sheets = files.stream().map(file -> MarksSheet.read(file, encoding)).toList();
    sheets.forEach(marks -> marks.sheet().encodingNotice().ifPresent(notices::add));
    sheets.stream()
        .flatMap(marks -> marks.lines().stream())
        .filter(line -> line.isFilled() || holdsRows(line))
        .takeWhile(line -> mistakes.size() <= MAX_MISTAKES_SHOWN)
        .forEach(this::tryToAdd);
    if (mistakes.size() > MAX_MISTAKES_SHOWN) {
      mistakes.set(MAX_MISTAKES_SHOWN, "There are more mistakes after these.");
    }
    if (!mistakes.isEmpty()) {
      throw new InputException(String.join("\n", mistakes));
    }
    return new StaffMarks(marksByStudent, notices);
  }

  private void tryToAdd(MarksSheet.Line line) {
    try {
      add(line);
    } catch (InputException e) {
      mistakes.add(line.place() + e.getMessage());
    }
  }

  /** A stray quotation mark, closed by another further down, makes one cell of the rows between. */
  private boolean holdsRows(MarksSheet.Line line) {
    return line.criteriaInside().stream()
        .map(Cells::fold)
        .anyMatch(
            typed -> markTargets.stream().anyMatch(known -> Cells.fold(known.id()).equals(typed)));
  }

  private void add(MarksSheet.Line line) {
    if (holdsRows(line)) {
      throw new InputException(
          "a quotation mark opens a cell that takes in the next rows of marks. Close it on its own line, or remove it.");
    }
    String student = student(line.student());
    MarkTarget markTarget = markTarget(line.criterion());
    if (line.points().isEmpty()) {
      notices.add(line.place() + "the comment is not shown until the row has points.");
      return;
    }
    Marks.Mark mark = new Marks.Mark(markTarget.points(line.points()), line.comment());
    String first = firstPlaces.putIfAbsent(List.of(student, markTarget.id()), line.place());
    if (first != null) {
      throw new InputException(
          student
              + " already has points for "
              + markTarget.id()
              + " in "
              + first
              + "keep one row.");
    }
    marksByStudent.computeIfAbsent(student, id -> new TreeMap<>()).put(markTarget.id(), mark);
  }

  private String student(String typed) {
    if (typed.isEmpty()) {
      throw new InputException("the student's id is missing. Every filled row needs one.");
    }
    String asWritten = idsByFormText.getOrDefault(typed, "");
    List<String> found = asWritten.isEmpty() ? students.find(typed) : List.of(asWritten);
    if (found.size() == 1) {
      return found.get(0);
    }
    if (!found.isEmpty() || Cells.isRoundedId(typed)) {
      throw new InputException(
          "a spreadsheet has turned the student's id into the number "
              + Cells.quote(typed)
              + ". Format the column as text and type the id again.");
    }
    throw new InputException(Names.unknown("student", Cells.shown(typed), studentIds));
  }

  private MarkTarget markTarget(String typed) {
    List<String> ids = markTargets.stream().map(MarkTarget::id).toList();
    String id =
        ids.contains(typed)
            ? typed
            : ids.stream()
                .filter(known -> Cells.fold(known).equals(Cells.fold(typed)))
                .findFirst()
                .orElseThrow(() -> unknownCriterion(typed, ids));
    return markTargets.get(ids.indexOf(id));
  }

  private InputException unknownCriterion(String typed, List<String> ids) {
    for (Criterion group : rubric.criteria().stream().flatMap(Criterion::flatten).toList()) {
      if (group.id().equalsIgnoreCase(typed)) {
        List<String> parts = group.flatten().filter(c -> !c.isGroup()).map(Criterion::id).toList();
        return new InputException(
            "'" + typed + "' is a group. Mark its criteria: " + String.join(", ", parts) + ".");
      }
    }
    return new InputException(
        Names.unknown("criterion", Cells.shown(typed), ids)
            + " For the whole score, use "
            + Criterion.LATE_PENALTY
            + " or "
            + Criterion.TOTAL_OVERRIDE
            + ".");
  }
}
