package allocgrade.gradebook;

import allocgrade.gradebook.lms.Lms;
import allocgrade.gradebook.sheet.IdIndex;
import allocgrade.intake.Student;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds students among the rows of a gradebook. Where there is doubt, it finds nobody. */
final class Roster {
  private final IdIndex<Person> byDownloadId = new IdIndex<>();
  private final IdIndex<Person> byAccount = new IdIndex<>();
  private final Map<String, List<Person>> byName;
  private final boolean sharesIds;
  private final boolean lmsIdsAreInternal;
  private final boolean accountsHelp;

  Roster(Lms lms, List<Person> people, ClassGrades grades) {
    for (Person person : people) {
      byDownloadId.add(person.downloadId(), person);
      person.accounts().forEach(account -> byAccount.add(account, person));
    }
    byName =
        people.stream()
            .filter(person -> !Person.nameKey(person.name()).isEmpty())
            .collect(Collectors.groupingBy(person -> Person.nameKey(person.name())));
    List<String> layouts = List.of(grades.layout().split(", ", -1));
    List<Lms> sources =
        Lms.ALL.stream()
            .filter(any -> layouts.contains(any.name().toLowerCase(Locale.ROOT)))
            .toList();
    sharesIds =
        sources.equals(List.of(lms)) && people.stream().anyMatch(p -> !p.downloadId().isEmpty());
    lmsIdsAreInternal = !sources.isEmpty();
    accountsHelp =
        grades.grades().stream()
            .flatMap(Grade::members)
            .flatMap(this::accounts)
            .anyMatch(account -> !byAccount.find(account).isEmpty());
  }

  Match find(Student student) {
    boolean byLmsId = sharesIds && !student.lmsId().isEmpty();
    List<Person> withId = byLmsId ? byDownloadId.find(student.lmsId()) : withAccountOf(student);
    if (!withId.isEmpty()) {
      return only(withId, Match.Key.ID);
    }
    String name = student.name().isEmpty() ? student.id() : student.name();
    List<Person> withName = byName.getOrDefault(Person.nameKey(name), List.of());
    if (withName.isEmpty()) {
      return new Match.Open("no row has this id or name");
    }
    return byLmsId || (accountsHelp && accounts(student).findAny().isPresent())
        ? new Match.Open("the name fits " + describe(withName) + ", but the id does not")
        : only(withName, Match.Key.NAME);
  }

  /** A hand-in from outside any LMS may be named after whichever id the course uses. */
  private List<Person> withAccountOf(Student student) {
    Set<Person> found = new LinkedHashSet<>();
    accounts(student).forEach(account -> found.addAll(byAccount.find(account)));
    if (student.lmsId().isEmpty() && student.name().isEmpty()) {
      found.addAll(byAccount.find(student.id()));
      found.addAll(byDownloadId.find(student.id()));
    }
    return List.copyOf(found);
  }

  /** Gradescope gives a student number. An LMS's own id may equal one only by accident. */
  private Stream<String> accounts(Student student) {
    String number = lmsIdsAreInternal || student.name().isEmpty() ? "" : student.lmsId();
    return Stream.of(student.login(), number).filter(account -> !account.isEmpty());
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
