package allocgrade.intake.identity;

/** An id, and the kind of id that it is. Ids of two kinds are never compared. */
public record Id(Kind kind, String value) {
  /** The kinds are stored by their position, so a new one goes last. */
  public enum Kind {
    /** A user name, student number or e-mail address. A course uses these in every system. */
    ACCOUNT,
    /** What somebody typed, as a file's name or in a roster. It counts only if one student fits. */
    TYPED,
    CANVAS_USER,
    /** What Canvas puts in place of the user under anonymous grading. No export has it. */
    CANVAS_ANONYMOUS,
    MOODLE_PARTICIPANT,
    /** The number in a Moodle download: a participant's or a team's. Only the worksheet tells. */
    MOODLE_FOLDER,
    /** The number in a Brightspace download. No export has it. */
    BRIGHTSPACE_USER,
    GRADESCOPE_SUBMISSION;

    public Id of(String value) {
      return new Id(this, value);
    }
  }
}
