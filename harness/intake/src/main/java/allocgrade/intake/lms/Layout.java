package allocgrade.intake.lms;

import allocgrade.intake.Student;
import allocgrade.intake.files.Item;
import allocgrade.intake.identity.Id;
import allocgrade.intake.identity.Person;
import java.util.List;

/** How one learning management system names the files of a bulk download. */
public interface Layout {
  /** Returns the name by which the user asks for this layout. */
  String name();

  /** Returns an upload for each of a download's top-level items that has a name in this layout. */
  List<Upload> read(List<Item> items);

  /** Says what kinds of id a student of this layout has. */
  default Person identify(Student student) {
    return Person.of(
        student.name(), Id.Kind.ACCOUNT.of(student.login()), Id.Kind.ACCOUNT.of(student.lmsId()));
  }

  /** Returns how many of the uploads are a sign of this layout, as others may fit by chance. */
  default long signs(List<Upload> uploads) {
    return uploads.size();
  }
}
