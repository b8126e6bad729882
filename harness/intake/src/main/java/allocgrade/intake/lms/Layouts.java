package allocgrade.intake.lms;

import allocgrade.intake.Student;
import allocgrade.intake.files.Item;
import allocgrade.intake.identity.Id;
import allocgrade.intake.identity.Person;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The learning management systems whose downloads are recognised. */
public final class Layouts {
  /** The loosest pattern comes last, as the first wins a tie. */
  public static final List<Layout> ALL =
      List.of(
          new Moodle(),
          new Blackboard(),
          new Brightspace(),
          new Gradescope(),
          new Autolab(),
          new Canvas());

  private Layouts() {}

  /**
   * Returns a student with ids that know their kind.
   *
   * @param layouts those of the class, joined by commas
   */
  public static Person identify(String layouts, Student student) {
    if (student.name().isEmpty() && student.lmsId().isEmpty()) {
      return Person.of(
          "", Id.Kind.TYPED.of(student.login().isEmpty() ? student.id() : student.login()));
    }
    List<String> names = List.of(layouts.split(", ", -1));
    List<Layout> seen = ALL.stream().filter(layout -> names.contains(layout.name())).toList();
    // Where two systems are mixed, nothing tells which of them gave the LMS id.
    return seen.size() == 1
        ? seen.get(0).identify(student)
        : Person.of(
            student.name(),
            Id.Kind.ACCOUNT.of(student.login()),
            Id.Kind.ACCOUNT.of(seen.isEmpty() ? student.lmsId() : ""));
  }

  /** Reads each item whose whole name fits the pattern. */
  static List<Upload> readEach(
      List<Item> items, Pattern name, BiFunction<Item, Matcher, Optional<Upload>> reader) {
    List<Upload> uploads = new ArrayList<>();
    for (Item item : items) {
      Matcher parts = name.matcher(item.name());
      if (parts.matches()) {
        reader.apply(item, parts).ifPresent(uploads::add);
      }
    }
    return uploads;
  }
}
