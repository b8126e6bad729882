package allocgrade.c.compile;

import allocgrade.finding.Finding;
import allocgrade.finding.SourceLocation;
import java.util.List;

/** Ends a build with the reason why the hand-in cannot be run. */
final class Blocked extends Exception {
  private final transient Finding finding;

  private final transient List<SourceLocation> errors;

  Blocked(Finding finding) {
    this(finding, List.of());
  }

  Blocked(Finding finding, List<SourceLocation> errors) {
    super(finding.message(), null, false, false);
    this.finding = finding;
    this.errors = errors;
  }

  /** Tells whether the compiler ran out of time or space, so that trying again would be slow. */
  boolean isByLimit() {
    return finding.message().equals(Blockers.tooComplex().message());
  }

  /** Returns the lines of all of clang's errors. */
  List<SourceLocation> errors() {
    return errors;
  }

  Finding finding() {
    return finding;
  }
}
