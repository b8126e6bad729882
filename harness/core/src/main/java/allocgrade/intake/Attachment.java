package allocgrade.intake;

/**
 * A file of a hand-in that is not source code.
 *
 * @param path within the hand-in, with forward slashes
 * @param content its bytes; empty past the limits for a hand-in
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Attachment(String path, long bytes, byte[] content) {}
