package allocgrade.intake;

/**
 * A Java source file, decoded.
 *
 * @param path within the hand-in, with forward slashes
 */
public record SourceFile(String path, String text) {}
