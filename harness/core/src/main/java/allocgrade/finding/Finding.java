package allocgrade.finding;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One broken rule. All but {@code hostDetail} is the same on every machine and JDK. Any text may
 * quote the student, and must be escaped where it is shown.
 *
 * @param message what happened, in a sentence or two
 * @param expected what should have happened, in a few words
 * @param actual what did, in a few words
 * @param cause the earlier damage that led here, or empty
 * @param hostDetail text that differs between JDKs, such as the compiler's own words, or empty;
 *     people see it, result.json does not
 * @param suspects at most three lines to look at, the likeliest first
 */
public record Finding(
    Rule rule,
    String message,
    String expected,
    String actual,
    @Nullable SourceLocation location,
    String cause,
    String hostDetail,
    @Nullable Reproducer reproducer,
    List<Suspect> suspects) {

  public Finding(
      Rule rule,
      String message,
      String expected,
      String actual,
      @Nullable SourceLocation location,
      String cause,
      String hostDetail,
      @Nullable Reproducer reproducer) {
    this(rule, message, expected, actual, location, cause, hostDetail, reproducer, List.of());
  }

  /** Leaves out the reproducer, whose pictures are slow to hash. */
  @Override
  public int hashCode() {
    return message.hashCode();
  }

  public FindingKind kind() {
    return rule.kind();
  }

  public Finding at(@Nullable SourceLocation where) {
    return new Finding(
        rule, message, expected, actual, where, cause, hostDetail, reproducer, suspects);
  }

  public Finding causedBy(String damage) {
    return new Finding(
        rule, message, expected, actual, location, damage, hostDetail, reproducer, suspects);
  }

  public Finding withHostDetail(String detail) {
    return new Finding(
        rule, message, expected, actual, location, cause, detail, reproducer, suspects);
  }

  public Finding withReproducer(Reproducer trace) {
    return new Finding(
        rule, message, expected, actual, location, cause, hostDetail, trace, suspects);
  }

  public Finding withSuspects(List<Suspect> lines) {
    return new Finding(
        rule, message, expected, actual, location, cause, hostDetail, reproducer, lines);
  }

  /**
   * Tells whether it has a reproducer, and is of a kind whose own line may not be the faulty one.
   */
  public boolean canHaveSuspects() {
    return reproducer != null
        && kind() != FindingKind.NOT_IMPLEMENTED
        && kind() != FindingKind.FORBIDDEN_API;
  }

  /** Returns a key that is equal for findings that most likely come from one bug. */
  public String bugKey() {
    Optional<Edge> edge = Edge.of(this);
    if (edge.isPresent()) {
      return edge.get().name();
    }
    String where = location == null ? "" : location.path() + ":" + location.line();
    return kind().id()
        + switch (kind()) {
          case EXCEPTION, COMPILE_ERROR -> " " + where;
          case FORBIDDEN_API -> " " + where + " " + actual;
          case NOT_IMPLEMENTED -> " " + expected;
          case NO_BANK_REUSE -> " " + rule.statement();
          default -> "";
        };
  }
}
