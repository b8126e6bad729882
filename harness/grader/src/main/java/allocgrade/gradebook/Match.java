package allocgrade.gradebook;

/** Which row of a gradebook is a student's. */
sealed interface Match {
  /** What a row was found by. */
  enum Key {
    ID,
    NAME
  }

  /** Exactly one row fits. */
  record Found(Person person, Key key) implements Match {}

  /** No row fits for certain. */
  record Open(String reason) implements Match {}
}
