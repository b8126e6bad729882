package allocgrade.run;

/**
 * A number that rubrics can hold against a target.
 *
 * @param name as in rubrics and results
 */
public record Measure(String name, Unit unit) {
  /** How a value is written. */
  public enum Unit {
    NUMBER,
    /** From 0 to 1, and shown as a percentage. */
    SHARE
  }

  public static Measure number(String name) {
    return new Measure(name, Unit.NUMBER);
  }

  public static Measure share(String name) {
    return new Measure(name, Unit.SHARE);
  }
}
