package allocgrade.intake.discover;

import allocgrade.intake.Student;
import allocgrade.intake.files.Item;
import java.util.List;

/**
 * Files that belong to one student, whose id may still clash with another's.
 *
 * @param notes what was decided in choosing the files, for the student's report
 */
record StudentFiles(
    Student student,
    List<Student> partners,
    List<String> inputs,
    Item content,
    List<String> notes) {
  /** Returns the claim of a file or folder that is known only by its name. */
  static StudentFiles of(Item item) {
    return new StudentFiles(
        Student.withId(Ids.ofItem(item)), List.of(), List.of(item.name()), item, List.of());
  }
}
