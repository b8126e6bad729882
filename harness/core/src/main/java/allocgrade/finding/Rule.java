package allocgrade.finding;

/**
 * Something that a hand-in must keep to. Each stage declares the rules that it enforces.
 *
 * @param statement the rule in one sentence
 * @param hint the usual cause of breaking it, without giving a solution away
 */
public record Rule(FindingKind kind, String statement, String hint) {
  /** Returns a finding that this rule was broken, with no source line yet. */
  public Finding broken(String message, String expected, String actual) {
    return new Finding(this, message, expected, actual, null, "", "", null);
  }
}
