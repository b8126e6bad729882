package allocgrade.roster;

import allocgrade.course.Arrival;
import allocgrade.intake.identity.Person;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A student as a row of a gradebook or a roster lists them.
 *
 * @param team the name of their team, or empty
 * @param locked whether the LMS will refuse a grade for them
 * @param arrival what the row tells of their hand-in; null if it tells of none
 * @param unread the cells that may say "late" or "locked" in words that we do not know
 */
public record ListedStudent(
    int row,
    Person person,
    String team,
    boolean locked,
    @Nullable Arrival arrival,
    List<String> unread) {
  public static ListedStudent of(int row, Person person) {
    return new ListedStudent(row, person, "", false, null, List.of());
  }

  public boolean isLate() {
    return arrival != null && arrival.late();
  }

  public String describe() {
    return "row " + row + " (" + (person.name().isEmpty() ? person.label() : person.name()) + ")";
  }
}
