package allocgrade.roster;

import allocgrade.intake.Student;
import allocgrade.intake.identity.FolderNames;
import allocgrade.intake.identity.Person;
import allocgrade.intake.lms.Layouts;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The student or team of a hand-in, as the download gives them.
 *
 * @param id the hand-in's
 * @param people the one who handed it in, then any partners
 * @param inputs the names of its files and folders in the download
 */
public record Owner(String id, List<Person> people, List<String> inputs) {
  /** No id that an LMS gives has this, so it can join a team's id to a member's. */
  private static final String MEMBER_MARK = "~";

  public static Owner of(
      String layout, Student student, List<Student> partners, List<String> inputs) {
    return new Owner(
        student.id(),
        Stream.concat(Stream.of(student), partners.stream())
            .map(one -> Layouts.identify(layout, one))
            .toList(),
        inputs);
  }

  /** Returns a member of a team who gets a report of their own, as they have marks of their own. */
  public static Student member(Student team, Person member) {
    String name = member.name().isEmpty() ? member.label() : member.name();
    return new Student(
        team.id() + MEMBER_MARK + FolderNames.ofLabel(member.label()),
        name,
        "",
        member.label(),
        team.submitted(),
        team.late());
  }

  /** Returns the id of the team's hand-in, if the student came from {@link #member}. */
  public static Optional<String> teamOf(Student student) {
    int mark = student.id().lastIndexOf(MEMBER_MARK);
    return mark < 0 || student.name().isEmpty()
        ? Optional.empty()
        : Optional.of(student.id().substring(0, mark));
  }

  /** Tells whether the id of a report from an LMS's download is that of a team's member. */
  public static boolean isMemberId(String id) {
    return id.contains(MEMBER_MARK);
  }

  public Person first() {
    return people.get(0);
  }
}
