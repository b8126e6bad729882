package allocgrade.intake.lms;

import allocgrade.intake.Student;
import allocgrade.intake.files.Item;
import allocgrade.intake.identity.Id;
import allocgrade.intake.identity.Person;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Gradescope: folders named {@code submission_123}, whose owners are in a metadata file. */
final class Gradescope implements Layout {
  private static final Pattern NAME = Pattern.compile("submission_(\\d+)");

  @Override
  public String name() {
    return "gradescope";
  }

  @Override
  public List<Upload> read(List<Item> items) {
    Map<String, GradescopeMetadata> metadata = GradescopeMetadata.among(items);
    return Layouts.readEach(
        items,
        NAME,
        (item, parts) ->
            Optional.of(
                upload(
                    item,
                    parts.group(1),
                    metadata.getOrDefault(item.name(), GradescopeMetadata.NONE))));
  }

  @Override
  public Person identify(Student student) {
    return isUnnamed(student)
        ? Person.of("", Id.Kind.GRADESCOPE_SUBMISSION.of(student.lmsId()))
        : Layout.super.identify(student);
  }

  /** Without its metadata, {@code submission_1} is only a folder's name. */
  @Override
  public long signs(List<Upload> uploads) {
    return uploads.stream().filter(upload -> !isUnnamed(upload.student())).count();
  }

  private static boolean isUnnamed(Student student) {
    return student.name().isEmpty()
        && student.login().isEmpty()
        && NAME.matcher(student.id()).lookingAt();
  }

  private static Upload upload(Item item, String number, GradescopeMetadata known) {
    List<Student> people =
        known.people().isEmpty()
            ? List.of(new Student(item.name(), "", number, "", known.created(), false))
            : known.people();
    Student first = people.get(0);
    String owner =
        first.name() + "-" + first.id() + (first.lmsId().isEmpty() ? first.login() : first.lmsId());
    return Upload.of(item, "", owner, first).by(people, known.offset());
  }
}
