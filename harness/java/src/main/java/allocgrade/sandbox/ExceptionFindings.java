package allocgrade.sandbox;

import allocgrade.finding.Finding;
import allocgrade.finding.FindingKind;
import allocgrade.finding.Rule;
import allocgrade.finding.SourceLocation;
import allocgrade.meter.Meter;
import allocgrade.meter.Violation;
import allocgrade.sandbox.hooks.Guard;
import allocgrade.sandbox.hooks.Texts;
import allocgrade.sandbox.hooks.Throwables;
import java.util.ConcurrentModificationException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Turns what escaped from student code into a finding that is the same on every JDK. */
final class ExceptionFindings {
  private static final int MAX_TEXT_CHARS = 300;
  private static final long MESSAGE_BUDGET = 100_000;
  private static final String STATEMENT = "A call must return, not throw.";

  private final Guard guard;

  ExceptionFindings(Guard guard) {
    this.guard = guard;
  }

  Finding explain(Throwable escaped) {
    Throwable thrown = guard.throwables().unwrap(escaped);
    if (guard.exhaustion().explains(thrown)) {
      return guard.exhaustion().finding(thrown);
    }
    if (thrown instanceof Violation violation) {
      return violation.finding().at(locate(violation));
    }
    String type = Texts.nameOf(thrown.getClass());
    String simpleName = type.substring(type.lastIndexOf('.') + 1);
    String text =
        guard.throwables().isOwn(thrown)
            ? Texts.withoutAddresses(textFrom(() -> Throwables.getMessage(thrown, guard)))
            : "";
    String message = "Your code threw " + type + (text.isEmpty() ? "." : ": " + text);
    return new Rule(FindingKind.EXCEPTION, STATEMENT, hint(thrown))
        .broken(message, "a normal return", simpleName)
        .at(locate(thrown))
        .withHostDetail(textFrom(() -> guard.throwables().jdkText(thrown)));
  }

  @Nullable SourceLocation locate(Throwable escaped) {
    Throwable thrown = guard.throwables().unwrap(escaped);
    StackTraceElement[] frames = thrown.getStackTrace();
    if (!(thrown instanceof Violation violation)) {
      return guard.sources().innermost(frames);
    }
    Finding finding = violation.finding();
    if (finding.location() != null) {
      return finding.location();
    }
    if (finding.rule().equals(Meter.UNWIND)) {
      return guard.sources().innermostCaller(frames);
    }
    return finding.kind() == FindingKind.STEP_LIMIT
        ? guard.sources().innermostLoop(frames)
        : guard.sources().innermost(frames);
  }

  /** Asks for a throwable's text, which may be student code, and shortens it. */
  private String textFrom(Supplier<@Nullable String> source) {
    String text = guard.meter().aside(MESSAGE_BUDGET, source).orElse("");
    if (text.length() <= MAX_TEXT_CHARS) {
      return text;
    }
    return text.substring(0, text.offsetByCodePoints(MAX_TEXT_CHARS + 1, -1)) + "...";
  }

  private String hint(Throwable thrown) {
    if (guard.throwables().isOwn(thrown)) {
      return "To refuse a request, return NO_MEMORY. If this is a check of your own, find out what"
          + " made it fail.";
    }
    if (thrown instanceof NullPointerException) {
      return "Something on this line is null: a field that init did not set, the end of a list, or"
          + " a key that a map does not hold.";
    }
    if (thrown instanceof IndexOutOfBoundsException) {
      return "Check the index for the smallest and largest sizes, and for an empty list.";
    }
    if (thrown instanceof ConcurrentModificationException) {
      return "A collection was changed while a loop was going over it.";
    }
    return "Think of the edges: a size of 0 or less, a huge size, a full memory and a tiny one.";
  }
}
