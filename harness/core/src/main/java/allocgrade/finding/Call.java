package allocgrade.finding;

/**
 * One of the student's methods that is under way.
 *
 * @param location the line that it has reached
 * @param inLoop whether that line lies in a loop
 */
public record Call(String method, SourceLocation location, boolean inLoop) {}
