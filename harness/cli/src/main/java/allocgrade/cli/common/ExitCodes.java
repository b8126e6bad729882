package allocgrade.cli.common;

/** The exit codes that scripts rely on. */
public final class ExitCodes {
  public static final int DONE = 0;
  public static final int UNSATISFIED = 1;
  public static final int BAD_INPUT = 2;
  public static final int HARNESS_FAULT = 3;

  private ExitCodes() {}
}
