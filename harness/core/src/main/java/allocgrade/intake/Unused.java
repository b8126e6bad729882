package allocgrade.intake;

/**
 * An input that was not graded.
 *
 * @param input its name in the download
 * @param reason a phrase in lower case
 */
public record Unused(String input, Disposition disposition, String reason) {}
