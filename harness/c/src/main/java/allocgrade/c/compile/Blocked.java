package allocgrade.c.compile;

import allocgrade.finding.Finding;

/** Ends a build with the reason why the hand-in cannot be run. */
final class Blocked extends Exception {
  private final transient Finding finding;

  Blocked(Finding finding) {
    super(finding.message(), null, false, false);
    this.finding = finding;
  }

  /** Tells whether the compiler ran out of time or space, so that trying again would be slow. */
  boolean isByLimit() {
    return finding.message().equals(Blockers.tooComplex().message());
  }

  Finding finding() {
    return finding;
  }
}
