package allocgrade.finding;

import allocgrade.Internal;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A request that an allocator only has to refuse. A wrong answer to one is a slip: runs step around
 * it, and it costs points once.
 */
@Internal
public enum Edge {
  ZERO_SIZE(
      "A size of 0 or less must be refused with NO_MEMORY, and must change nothing.",
      "Test for 0 and for negative sizes first, before you round the size up to a least block."),
  HUGE_SIZE(
      "A size that is larger than the memory must be refused with NO_MEMORY.",
      "Test the size before you round it or add a header: near Integer.MAX_VALUE the sum"
          + " overflows and looks small."),
  FULL_MEMORY(
      "A request that fits nowhere must be refused with NO_MEMORY.",
      "Follow a search that finds nothing. It must end, and return NO_MEMORY, which is -1. Address"
          + " 0 is a real address, and an exception is no answer.");

  private final String statement;

  /** The start of the statement, which is the same in every language. */
  private final String request;

  private final String hint;

  Edge(String statement, String hint) {
    this.statement = statement;
    this.request = statement.substring(0, statement.indexOf("NO_MEMORY"));
    this.hint = hint;
  }

  /** Returns the edge that a finding is about, if it is about one. */
  public static Optional<Edge> of(Finding finding) {
    return Stream.of(values())
        .filter(edge -> finding.rule().statement().startsWith(edge.request))
        .findFirst();
  }

  /** Returns the edge that a request of this size is at, whatever is live; null for most sizes. */
  public static @Nullable Edge ofSize(int size, int moduleBytes) {
    if (size <= 0) {
      return ZERO_SIZE;
    }
    return size > moduleBytes ? HUGE_SIZE : null;
  }

  public Rule rule(FindingKind kind) {
    return new Rule(kind, statement, hint);
  }

  /** Returns the finding with this edge's rule and hint in place of those of its symptom. */
  public Finding explain(Finding symptom) {
    return new Finding(
        rule(symptom.kind()),
        symptom.message(),
        symptom.expected(),
        symptom.actual(),
        symptom.location(),
        symptom.cause(),
        symptom.hostDetail(),
        symptom.reproducer());
  }
}
