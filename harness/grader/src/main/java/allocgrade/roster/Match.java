package allocgrade.roster;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Whose a hand-in is.
 *
 * @param students those whose it is for certain
 * @param doubts why there may be others, each with what would settle it
 * @param byName whether it rests on a name, for want of an id
 */
public record Match(List<ListedStudent> students, List<String> doubts, boolean byName) {
  static final Match NOBODY = of(List.of());

  static Match of(List<ListedStudent> students) {
    return new Match(students, List.of(), false);
  }

  static Match doubt(String reason) {
    return new Match(List.of(), List.of(reason), false);
  }

  /** Takes a student only if no other fits as well. */
  static Match only(List<ListedStudent> fitting, boolean byName) {
    return fitting.size() == 1
        ? new Match(fitting, List.of(), byName)
        : doubt("it could be " + describe(fitting));
  }

  static String describe(List<ListedStudent> students) {
    return students.stream().map(ListedStudent::describe).collect(Collectors.joining(" or "));
  }

  Match and(Match other) {
    return new Match(
        Stream.concat(students.stream(), other.students.stream()).distinct().toList(),
        Stream.concat(doubts.stream(), other.doubts.stream()).distinct().toList(),
        byName || other.byName);
  }

  boolean found() {
    return !students.isEmpty();
  }
}
