package allocgrade.io;

/** A mistake in what the user gave: arguments, rubric, trace or marks. It ends in exit code 2. */
public final class InputException extends RuntimeException {
  /** The message names the cause and the fix, and is shown as it is. */
  public InputException(String message) {
    super(message);
  }

  public InputException(String message, Throwable cause) {
    super(message, cause);
  }

  /** Reports a mistake on a line of a file, counted from 1. */
  public static InputException at(String file, int line, String message) {
    return new InputException(file + ":" + line + ": " + message);
  }
}
