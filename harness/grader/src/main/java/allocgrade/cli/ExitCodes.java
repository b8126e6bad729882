package allocgrade.cli;

/** The exit codes that scripts rely on. */
final class ExitCodes {
  static final int DONE = 0;
  static final int UNSATISFIED = 1;
  static final int BAD_INPUT = 2;
  static final int HARNESS_FAULT = 3;

  private ExitCodes() {}
}
