package allocgrade.roster;

import allocgrade.course.Arrival;
import allocgrade.intake.identity.Person;
import org.jspecify.annotations.Nullable;

/**
 * A student as a row of a gradebook or a roster lists them.
 *
 * @param team the name of their team, or empty
 * @param locked whether the LMS will refuse a grade for them
 * @param arrival what the row tells of their hand-in; null if it tells of none
 */
public record ListedStudent(
    int row, Person person, String team, boolean locked, @Nullable Arrival arrival) {
  public static ListedStudent of(int row, Person person) {
    return new ListedStudent(row, person, "", false, null);
  }

  public boolean isLate() {
    return arrival != null && arrival.late();
  }

  public String describe() {
    return "row " + row + " (" + (person.name().isEmpty() ? person.label() : person.name()) + ")";
  }
}
