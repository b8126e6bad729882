package allocgrade.sandbox.hooks;

import allocgrade.finding.Finding;
import allocgrade.finding.FindingKind;
import allocgrade.finding.Rule;
import java.util.List;
import java.util.Spliterator;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/** Stops student code at a member that is not on the allow-list, and says what to use instead. */
public final class ForbiddenCalls {
  /** The rule's statement; its hint depends on the call. */
  public static final String STATEMENT =
      "An allocator may use only the parts of Java that compute: no files, network, threads,"
          + " processes or reflection.";

  /** Is read when it is first needed. */
  private static final class Advice {
    static final List<ResourceLines.Entry> ENTRIES = ResourceLines.read("advice.txt");
  }

  private ForbiddenCalls() {}

  /** Hook: comes just before a use of {@code member}, and never returns. */
  @SuppressWarnings("DoNotCallSuggester") // Rewritten code calls it.
  public static void forbid(String member, Guard guard) {
    String advice = adviceOn(member);
    Finding finding =
        new Rule(FindingKind.FORBIDDEN_API, STATEMENT, advice)
            .broken(
                "Your code used " + member + ", which is not allowed. " + advice,
                "only allowed parts of the JDK",
                member);
    throw guard.meter().trip(finding, null);
  }

  /** Allows the usual way to stream an {@code Iterable}, but not in parallel. */
  public static <T> Stream<T> stream(Spliterator<T> source, boolean parallel, Guard guard) {
    if (parallel) {
      forbid("java.util.stream.StreamSupport.stream in parallel", guard);
    }
    return StreamSupport.stream(source, false);
  }

  private static String adviceOn(String member) {
    for (ResourceLines.Entry entry : Advice.ENTRIES) {
      if (Stream.of(entry.key().split(" ")).anyMatch(member::contains)) {
        return entry.text();
      }
    }
    return "Use plain computation, strings and the collections in java.util instead.";
  }
}
