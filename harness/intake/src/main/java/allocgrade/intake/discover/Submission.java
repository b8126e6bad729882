package allocgrade.intake.discover;

import allocgrade.intake.HandIn;
import allocgrade.intake.Student;
import allocgrade.intake.files.Item;
import allocgrade.intake.unpack.Unpacker;
import java.util.List;

/**
 * A hand-in that was found but not yet unpacked.
 *
 * @param partners the other members of a group
 * @param inputs the names of the files and folders that make it up, as they are in the download
 * @param notes what was decided in choosing the files, for the student's report
 */
public record Submission(
    Student student,
    List<Student> partners,
    List<String> inputs,
    Item content,
    List<String> notes) {

  /** Returns a file or folder that is known only by its name. */
  static Submission of(Item item) {
    return new Submission(
        Student.withId(Ids.ofItem(item)), List.of(), List.of(item.name()), item, List.of());
  }

  Submission withId(String id) {
    Student s = student;
    return new Submission(
        new Student(id, s.name(), s.lmsId(), s.login(), s.submitted(), s.late()),
        partners,
        inputs,
        content,
        notes);
  }

  /**
   * Unpacks it into memory, on any thread, while its download is open. A bad archive gives a
   * rejection.
   *
   * @throws allocgrade.io.HarnessException if the host will not let a file be read
   */
  public HandIn unpack() {
    return Unpacker.unpack(content, notes);
  }
}
