package allocgrade.intake;

/** Why an input was not graded. */
public enum Disposition {
  /** The student handed in again later. */
  SUPERSEDED,
  /** It is not a hand-in. */
  SKIPPED
}
