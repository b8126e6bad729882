package allocgrade.gradebook.marks;

import allocgrade.finding.SourceLocation;
import allocgrade.gradebook.sheet.Cells;
import allocgrade.intake.Student;
import allocgrade.mend.LineComment;
import allocgrade.rubric.Criterion;
import allocgrade.rubric.Rubric;
import allocgrade.score.Marks;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * What staff decided for a whole class.
 *
 * @param byStudent by the student's id, then by what was marked; sorted
 * @param rows where each mark was read from, and each comment that lacks points, keyed alike
 * @param notices rows that are no mistake but have no effect, a sentence each
 * @param mendPenalty what stands for the deduction for a mend under the class's rubric
 */
public record StaffMarks(
    Map<String, Map<String, Marks.Mark>> byStudent,
    Map<String, Map<String, MarkRow>> rows,
    List<String> notices,
    String mendPenalty) {
  public static final String COMMENT_LACKS_POINTS =
      "the comment is not shown until the row has points.";

  /**
   * Reads marks files.
   *
   * @throws InputException that lists the mistakes in them, each with its row
   */
  public static StaffMarks read(List<Path> files, Rubric rubric, List<Student> students) {
    return read(files, null, rubric, students);
  }

  /** Reads marks files, of which those that are not Unicode have this encoding, if one is given. */
  public static StaffMarks read(
      List<Path> files, @Nullable Charset encoding, Rubric rubric, List<Student> students) {
    return read(files, encoding, rubric, students, new OtherNames() {});
  }

  /** Reads marks files that may name students in other ways than by id. */
  public static StaffMarks read(
      List<Path> files,
      @Nullable Charset encoding,
      Rubric rubric,
      List<Student> students,
      OtherNames otherNames) {
    return new MarksReader(rubric, students, otherNames).read(files, encoding);
  }

  /**
   * Returns what stands where a criterion's id would, for what is taken off a hand-in that staff
   * corrected. It gives way to a criterion of the same id.
   */
  public static String mendPenalty(Rubric rubric) {
    List<String> taken =
        rubric.criteria().stream()
            .flatMap(Criterion::flatten)
            .map(one -> Cells.fold(one.id()))
            .toList();
    String id = "mend-penalty";
    while (taken.contains(Cells.fold(id))) {
      id = "staff-" + id;
    }
    return id;
  }

  public Marks of(Student student) {
    return marks(byStudent.getOrDefault(student.id(), Map.of()));
  }

  public Map<String, MarkRow> rowsOf(String id) {
    return rows.getOrDefault(id, Map.of());
  }

  /** Returns those of one student's marks that count for the score. */
  public Marks marks(Map<String, Marks.Mark> own) {
    Map<String, Marks.Mark> criteria = new TreeMap<>(own);
    Marks.Mark latePenalty = criteria.remove(Criterion.LATE_PENALTY);
    Marks.Mark total = criteria.remove(Criterion.TOTAL_OVERRIDE);
    Marks.Mark forMend = criteria.remove(mendPenalty);
    criteria.keySet().removeIf(target -> LineTarget.parse(target).isPresent());
    return new Marks(criteria, latePenalty, total, forMend);
  }

  /** Returns the others, in the order of files and lines. */
  public static List<LineComment> lineComments(Map<String, Marks.Mark> own) {
    return own.entrySet().stream()
        .flatMap(
            mark ->
                LineTarget.parse(mark.getKey())
                    .map(line -> new LineComment(line, mark.getValue().comment()))
                    .stream())
        .sorted(
            Comparator.comparing(
                LineComment::location,
                Comparator.comparing(SourceLocation::path).thenComparing(SourceLocation::line)))
        .toList();
  }
}
