package allocgrade.gradebook.lms;

/**
 * A column that takes grades.
 *
 * @param title its heading without what the LMS adds
 * @param maximum the most points, as the file writes them; empty if it does not tell
 */
public record GradeColumn(int index, String title, String maximum) {}
