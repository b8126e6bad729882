package allocgrade.intake.identity;

import java.util.List;

/**
 * What a student or a team handed in at one time.
 *
 * @param submitted the local time, as {@code 2026-03-01T20:50:44}, or empty
 * @param offset of that time from UTC, as {@code -08:00}; empty if the download does not tell
 * @param late whether the download says so
 * @param graded false if a newer attempt replaced it
 */
public record Attempt(
    Source source,
    List<Input> inputs,
    String submitted,
    String offset,
    boolean late,
    boolean graded) {
  /** How the attempt came. */
  public enum Source {
    /** As files in the download. */
    FILES,
    /** As text or a link, typed into the LMS. */
    TEXT,
    /** Beside the download, such as by e-mail. */
    EXTRA
  }

  /**
   * A file or folder of the attempt.
   *
   * @param name as it is in the download
   * @param lmsFileId Canvas's id for the file; else 0
   */
  public record Input(String name, long lmsFileId) {}

  public Attempt replaced() {
    return new Attempt(source, inputs, submitted, offset, late, false);
  }
}
