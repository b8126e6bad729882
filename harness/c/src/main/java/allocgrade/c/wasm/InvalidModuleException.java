package allocgrade.c.wasm;

/** WebAssembly that is malformed, too large, or uses a feature that plain C does not need. */
public final class InvalidModuleException extends RuntimeException {
  public InvalidModuleException(String message) {
    super(message);
  }

  /** Throws unless the condition holds. */
  public static void check(boolean condition, String otherwise) {
    if (!condition) {
      throw new InvalidModuleException(otherwise);
    }
  }
}
