package allocgrade.gradebook.marks;

import allocgrade.intake.Student;
import allocgrade.rubric.Criterion;
import allocgrade.rubric.Rubric;
import allocgrade.score.Marks;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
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
    return new MarksReader(rubric, students).read(files, encoding);
  }

  /**
   * Adds a penalty for each late student who has no late penalty of their own, not even 0.
   *
   * @param amount points, or a percentage of the rubric's maximum
   */
  public StaffMarks withLatePenalty(String amount, Rubric rubric, List<Student> students) {
    Marks.Mark penalty = new Marks.Mark(MarkTarget.latePenalty(rubric).points(amount), "");
    List<Student> late = students.stream().filter(Student::late).toList();
    Map<String, Map<String, Marks.Mark>> all = new TreeMap<>(byStudent);
    for (Student student : late) {
      Map<String, Marks.Mark> own = new TreeMap<>(all.getOrDefault(student.id(), Map.of()));
      own.putIfAbsent(Criterion.LATE_PENALTY, penalty);
      all.put(student.id(), own);
    }
    List<String> allNotices = new ArrayList<>(notices);
    if (late.isEmpty()) {
      allNotices.add("The late penalty applies to nobody: the download marks no hand-in as late.");
    }
    return new StaffMarks(all, allNotices);
  }

  public Marks of(Student student) {
    Map<String, Marks.Mark> criteria =
        new TreeMap<>(byStudent.getOrDefault(student.id(), Map.of()));
    Marks.Mark latePenalty = criteria.remove(Criterion.LATE_PENALTY);
    Marks.Mark total = criteria.remove(Criterion.TOTAL_OVERRIDE);
    return new Marks(criteria, latePenalty, total);
  }
}
