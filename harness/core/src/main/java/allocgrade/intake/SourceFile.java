package allocgrade.intake;

/**
 * A source file or header, decoded.
 *
 * @param path within the hand-in, with forward slashes
 */
public record SourceFile(String path, String text) {}
