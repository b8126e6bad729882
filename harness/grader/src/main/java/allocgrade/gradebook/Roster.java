package allocgrade.gradebook;

import allocgrade.gradebook.lms.Lms;
import allocgrade.gradebook.sheet.IdIndex;
import allocgrade.intake.Student;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Finds students among the rows of a gradebook. Where there is doubt, it finds nobody. */
final class Roster {
  private final IdIndex<Person> byDownloadId = new IdIndex<>();
  private final IdIndex<Person> byAccount = new IdIndex<>();
  private final Map<String, List<Person>> byName;
  private final boolean sharesIds;
  private final boolean foreignIds;
  private final boolean namesDecide;

  Roster(Lms lms, List<Person> people, ClassGrades grades) {
    for (Person person : people) {
      byDownloadId.add(person.downloadId(), person);
      person.accounts().forEach(account -> byAccount.add(account, person));
    }
    byName =
        people.stream()
            .filter(person -> !Person.nameKey(person.name()).isEmpty())
            .collect(Collectors.groupingBy(person -> Person.nameKey(person.name())));
    sharesIds =
        lms.name().equalsIgnoreCase(grades.layout())
            && people.stream().anyMatch(person -> !person.downloadId().isEmpty());
    foreignIds = Lms.ALL.stream().anyMatch(any -> any.name().equalsIgnoreCase(grades.layout()));
    namesDecide =
        !sharesIds
            && grades.grades().stream()
                .flatMap(Grade::members)
                .allMatch(student -> byAccount.find(student.login()).isEmpty());
  }

  Match find(Student student) {
    List<Person> withId = withIdOf(student);
    if (!withId.isEmpty()) {
      return only(withId, Match.Key.ID);
    }
    String name = student.name().isEmpty() ? student.id() : student.name();
    List<Person> withName = byName.getOrDefault(Person.nameKey(name), List.of());
    if (withName.isEmpty()) {
      return new Match.Open("no row has this id or name");
    }
    boolean hasId = !(sharesIds ? student.lmsId() : student.login()).isEmpty();
    return hasId && !namesDecide
        ? new Match.Open("the name fits " + describe(withName) + ", but the id does not")
        : only(withName, Match.Key.NAME);
  }

  /** An LMS's own ids mean nothing in another's gradebook, though they may equal some there. */
  private List<Person> withIdOf(Student student) {
    if (sharesIds && !student.lmsId().isEmpty()) {
      return byDownloadId.find(student.lmsId());
    }
    Set<Person> found = new LinkedHashSet<>(byAccount.find(student.login()));
    if (!foreignIds && student.name().isEmpty()) {
      found.addAll(byAccount.find(student.id()));
      found.addAll(byDownloadId.find(student.id()));
    }
    return List.copyOf(found);
  }

  private static Match only(List<Person> people, Match.Key key) {
    return people.size() == 1
        ? new Match.Found(people.get(0), key)
        : new Match.Open("it could be " + describe(people));
  }

  private static String describe(List<Person> people) {
    return people.stream().map(Person::describe).collect(Collectors.joining(" or "));
  }
}
