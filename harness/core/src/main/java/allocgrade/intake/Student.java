package allocgrade.intake;

/**
 * Who handed something in. All but the id is empty where the download does not tell.
 *
 * @param id names the output folder; unique in a class, even ignoring case
 * @param lmsId the id that the download gives
 * @param login a user name, student number or e-mail address
 * @param submitted the local time of the attempt, as {@code 2026-03-01T20:50:44}
 */
public record Student(
    String id, String name, String lmsId, String login, String submitted, boolean late) {

  /** Returns a student known only by the name of a file or folder. */
  public static Student withId(String id) {
    return new Student(id, "", "", "", "", false);
  }
}
