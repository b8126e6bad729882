package allocgrade.intake;

import allocgrade.intake.files.Item;
import java.util.List;

/**
 * Files that belong to one student, whose id may still clash with another's.
 *
 * @param notes what was decided in choosing the files, for the student's report
 */
record Claim(
    Student student,
    List<Student> partners,
    List<String> inputs,
    Item content,
    List<String> notes) {
  /** Returns the claim of a file or folder that is known only by its name. */
  static Claim of(Item item) {
    return new Claim(
        Student.withId(Ids.ofItem(item)), List.of(), List.of(item.name()), item, List.of());
  }
}
