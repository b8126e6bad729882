package allocgrade.mend;

/**
 * A source file that staff corrected.
 *
 * @param original what the student handed in under that path; empty if staff added the file
 */
public record Mend(String path, String original, String corrected) {}
