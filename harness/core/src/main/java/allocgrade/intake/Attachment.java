package allocgrade.intake;

/**
 * A file of a hand-in that is not Java source.
 *
 * @param path within the hand-in, with forward slashes
 * @param content its bytes, kept only for a PDF; else empty
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Attachment(String path, long bytes, byte[] content) {}
