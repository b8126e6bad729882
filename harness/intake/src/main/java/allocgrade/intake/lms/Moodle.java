package allocgrade.intake.lms;

import static java.util.Objects.requireNonNullElse;

import allocgrade.intake.Student;
import allocgrade.intake.files.Item;
import allocgrade.intake.identity.FolderNames;
import allocgrade.intake.identity.Id;
import allocgrade.intake.identity.Person;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Moodle: {@code Ada Example_4006831_assignsubmission_file}, a folder or the start of a file's
 * name. A team has its own name and number there, and the default team has no number.
 */
final class Moodle implements Layout {
  private static final Pattern NAME =
      Pattern.compile(
          "(?<name>.*?)(_(?<id>\\d+))?_assignsubmission_(?<plugin>[a-z]+)_?(?<file>.*)");

  @Override
  public String name() {
    return "moodle";
  }

  @Override
  public List<Upload> read(List<Item> items) {
    return Layouts.readEach(items, NAME, (item, parts) -> Optional.of(upload(item, parts)));
  }

  @Override
  public Person identify(Student student) {
    return Person.of(student.name(), Id.Kind.MOODLE_FOLDER.of(student.lmsId()));
  }

  private static Upload upload(Item item, Matcher parts) {
    String name = parts.group("name");
    String number = requireNonNullElse(parts.group("id"), "");
    String label = name + "-" + number;
    Student student = new Student(FolderNames.ofLabel(label), name, number, "", "", false);
    return Upload.of(item, parts.group("file"), label, student)
        .typed(!parts.group("plugin").equals("file"));
  }
}
