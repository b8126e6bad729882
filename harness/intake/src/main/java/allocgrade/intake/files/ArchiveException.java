package allocgrade.intake.files;

import allocgrade.io.HarnessException;
import java.io.IOException;
import java.nio.channels.ClosedChannelException;

/** Says why files cannot be unpacked, in words that follow the file's name. */
public final class ArchiveException extends IOException {
  /** What kind of trouble it is. */
  public enum Reason {
    DAMAGED,
    ENCRYPTED,
    UNSUPPORTED,
    OVER_LIMIT
  }

  private final Reason reason;

  private ArchiveException(Reason reason, String problem) {
    super(problem);
    this.reason = reason;
  }

  public static ArchiveException overLimit(String problem) {
    return new ArchiveException(Reason.OVER_LIMIT, problem);
  }

  static ArchiveException unsupported(String problem) {
    return new ArchiveException(Reason.UNSUPPORTED, problem);
  }

  static ArchiveException needsTooMuchMemory() {
    return overLimit("needs more than " + Workspace.DECODER_MIB + " MiB of memory to unpack");
  }

  static ArchiveException encrypted() {
    return new ArchiveException(Reason.ENCRYPTED, "is protected by a password");
  }

  static ArchiveException damaged() {
    return new ArchiveException(Reason.DAMAGED, "is cut off or damaged");
  }

  /** Finds our own exception in what a library threw. Its words vary, so they are not passed on. */
  public static ArchiveException from(Exception thrown) {
    for (Throwable cause = thrown; cause != null; cause = cause.getCause()) {
      if (cause instanceof ArchiveException known) {
        return known;
      }
      if (cause instanceof ClosedChannelException) {
        throw new HarnessException("an archive was closed while it was being read.", thrown);
      }
      if (cause instanceof HarnessException ours) {
        throw ours;
      }
    }
    ArchiveException damaged = damaged();
    damaged.initCause(thrown);
    return damaged;
  }

  public Reason reason() {
    return reason;
  }

  public String problem() {
    return String.valueOf(getMessage());
  }
}
