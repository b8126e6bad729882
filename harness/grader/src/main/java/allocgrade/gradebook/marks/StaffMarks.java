package allocgrade.gradebook.marks;

import allocgrade.intake.Student;
import allocgrade.rubric.Criterion;
import allocgrade.rubric.Rubric;
import allocgrade.score.Marks;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * What staff decided for a whole class.
 *
 * @param byStudent by the student's id, then by what was marked; sorted
 * @param notices rows that are no mistake but have no effect, a sentence each
 */
public record StaffMarks(Map<String, Map<String, Marks.Mark>> byStudent, List<String> notices) {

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

  public Marks of(Student student) {
    Map<String, Marks.Mark> criteria =
        new TreeMap<>(byStudent.getOrDefault(student.id(), Map.of()));
    Marks.Mark latePenalty = criteria.remove(Criterion.LATE_PENALTY);
    Marks.Mark total = criteria.remove(Criterion.TOTAL_OVERRIDE);
    return new Marks(criteria, latePenalty, total);
  }
}
