package allocgrade.meter;

import allocgrade.finding.ByteRange;
import allocgrade.finding.Finding;
import org.jspecify.annotations.Nullable;

/** Unwinds student code that broke a rule. Its stack trace leads to the student's line. */
public final class Violation extends Error {
  private final transient Finding finding;
  private final transient @Nullable ByteRange offence;

  public Violation(Finding finding, @Nullable ByteRange offence) {
    this(finding, offence, /* withStack= */ true);
  }

  Violation(Finding finding, @Nullable ByteRange offence, boolean withStack) {
    super(null, null, false, withStack);
    this.finding = finding;
    this.offence = offence;
  }

  @Override
  public String getMessage() {
    return finding.kind().id() + ": " + finding.message();
  }

  public Finding finding() {
    return finding;
  }

  /** Returns the bytes of simulated memory that the finding is about, if any. */
  public @Nullable ByteRange offence() {
    return offence;
  }
}
