package allocgrade.gradebook.marks;

import java.util.List;

/** Knows the students of a class by more than the ids of their hand-ins. */
public interface OtherNames {
  /** Returns the ids of the reports that could be meant by something which is no such id. */
  default List<String> reportsFor(String typed) {
    return List.of();
  }

  /** Tells whether it is the id of a hand-in that has left the class. */
  default boolean hasLeft(String typed) {
    return false;
  }
}
