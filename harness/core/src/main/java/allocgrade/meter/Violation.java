package allocgrade.meter;

import allocgrade.finding.ByteRange;
import allocgrade.finding.Finding;
import org.jspecify.annotations.Nullable;

/** Unwinds student code that broke a rule. Its stack trace leads to the student's line. */
public final class Violation extends Error {
  private final transient Finding finding;
  private final transient @Nullable ByteRange offence;

  public Violation(Finding finding, @Nullable ByteRange offence) {
    super(finding.kind().id() + ": " + finding.message(), null, false, true);
    this.finding = finding;
    this.offence = offence;
  }

  public Finding finding() {
    return finding;
  }

  /** Returns the bytes of simulated memory that the finding is about, if any. */
  public @Nullable ByteRange offence() {
    return offence;
  }
}
