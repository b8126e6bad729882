package allocgrade.io;

/** A fault of ours or of the host, never the student's. It ends in exit code 3. */
public final class HarnessException extends RuntimeException {
  public HarnessException(String message) {
    super(message);
  }

  public HarnessException(String message, Throwable cause) {
    super(message, cause);
  }
}
