package allocgrade.intake.lms;

/**
 * A student as a download describes them. What it does not tell is empty.
 *
 * @param label tells this student from all others in the download, and is fit to show
 */
public record Person(String label, String name, String lmsId, String login) {}
