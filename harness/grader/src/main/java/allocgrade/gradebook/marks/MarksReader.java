package allocgrade.gradebook.marks;

import allocgrade.gradebook.sheet.Cells;
import allocgrade.gradebook.sheet.IdIndex;
import allocgrade.intake.Student;
import allocgrade.io.InputException;
import allocgrade.io.Names;
import allocgrade.io.OutputNames;
import allocgrade.io.UserSetting;
import allocgrade.rubric.Criterion;
import allocgrade.rubric.Rubric;
import allocgrade.score.Marks;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Holds the rows of marks files against a class and its rubric, and gathers every mistake. */
final class MarksReader {
  private static final int MAX_MISTAKES_SHOWN = 20;

  private final Rubric rubric;
  private final OtherNames otherNames;
  private final List<MarkTarget> markTargets;

  private final IdIndex<String> students = new IdIndex<>();
  private final Map<String, String> idsByFormText = new HashMap<>();
  private final Map<String, Map<String, Marks.Mark>> marksByStudent = new TreeMap<>();
  private final Map<List<String>, String> firstPlaces = new HashMap<>();
  private final Map<String, Map<String, MarkRow>> rows = new HashMap<>();
  private final List<String> mistakes = new ArrayList<>();
  private final List<String> notices = new ArrayList<>();

  MarksReader(Rubric rubric, List<Student> roster, OtherNames otherNames) {
    this.otherNames = otherNames;
    this.rubric = rubric;
    this.markTargets = MarkTarget.all(rubric);
    List<String> studentIds = roster.stream().map(Student::id).toList();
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
    return new StaffMarks(marksByStudent, rows, notices, StaffMarks.mendPenalty(rubric));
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
    String student = student(line).orElse(null);
    if (student == null) {
      notices.add(
          line.place()
              + "this mark was NOT used, as no hand-in is "
              + Cells.quote(line.student())
              + ". If the student has left, the row can stay."
              + (otherNames.hasLeft(line.student()) || line.fromForm()
                  ? ""
                  : " If not, take the id from "
                      + OutputNames.GRADES
                      + ". A login or a member of a team is known only with "
                      + UserSetting.GRADEBOOK
                      + " or "
                      + UserSetting.ROSTER
                      + "."));
      return;
    }
    Optional<String> onLine = LineTarget.parse(line.criterion()).map(LineTarget::of);
    String target = onLine.orElseGet(() -> markTarget(line.criterion()).id());
    MarkRow row =
        new MarkRow(line.file(), line.number(), new TypedMark(line.points(), line.comment()));
    Map<String, MarkRow> ownRows = rows.computeIfAbsent(student, id -> new TreeMap<>());
    if (onLine.isPresent() && !line.points().isEmpty()) {
      throw new InputException("a comment on a line takes no points. Give them under a criterion.");
    }
    if (onLine.isEmpty() && line.points().isEmpty()) {
      notices.add(line.place() + StaffMarks.COMMENT_LACKS_POINTS);
      ownRows.putIfAbsent(target, row);
      return;
    }
    BigDecimal points =
        onLine.isPresent() ? BigDecimal.ZERO : markTarget(target).points(line.points());
    String first = firstPlaces.putIfAbsent(List.of(student, target), line.place());
    if (first != null) {
      throw new InputException(
          student
              + " already has "
              + (onLine.isPresent() ? "a comment on " : "points for ")
              + target
              + " in "
              + first
              + "keep one row.");
    }
    ownRows.put(target, row);
    marksByStudent
        .computeIfAbsent(student, id -> new TreeMap<>())
        .put(target, new Marks.Mark(points, line.comment()));
  }

  /** Returns the id of the report that a row is for; none if its student has left. */
  private Optional<String> student(MarksSheet.Line line) {
    String typed = line.student();
    if (typed.isEmpty()) {
      throw new InputException("the student's id is missing. Every filled row needs one.");
    }
    String asWritten = idsByFormText.getOrDefault(typed, "");
    List<String> found = asWritten.isEmpty() ? students.find(typed) : List.of(asWritten);
    if (found.size() == 1) {
      return Optional.of(found.get(0));
    }
    if (!found.isEmpty() || Cells.isRoundedId(typed)) {
      throw new InputException(
          "a spreadsheet has turned the student's id into the number "
              + Cells.quote(typed)
              + ". Format the column as text and type the id again.");
    }
    List<String> meant = otherNames.reportsFor(typed);
    if (meant.size() > 1) {
      throw new InputException(
          Cells.quote(typed) + " could be " + String.join(" or ", meant) + ". Type an id.");
    }
    return meant.stream().findFirst();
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
