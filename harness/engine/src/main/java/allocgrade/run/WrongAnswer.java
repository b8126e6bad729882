package allocgrade.run;

import allocgrade.finding.FindingKind;
import allocgrade.finding.SourceLocation;
import allocgrade.spi.Allocator;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What an allocator did in place of refusing a request.
 *
 * @param where the line that returned, threw or made a wrong access
 * @param address what it returned; {@code NO_MEMORY} if it did not return
 * @param unmistakable whether that line never returns this address for a real block
 */
record WrongAnswer(
    FindingKind kind, @Nullable SourceLocation where, int address, boolean unmistakable) {
  /** Tells whether an answer is this one again, even if a payload could lie there. */
  boolean isReturned(int answer, @Nullable SourceLocation site) {
    return unmistakable && answer == address && Objects.equals(site, where);
  }

  /** Tells whether one misunderstanding explains both, though maybe on two lines. */
  boolean isAlike(WrongAnswer other) {
    return address == Allocator.NO_MEMORY ? isSameAs(other) : address == other.address;
  }

  boolean isSameAs(WrongAnswer other) {
    boolean sameLine = Objects.equals(where, other.where);
    if (address != Allocator.NO_MEMORY) {
      return sameLine
          && (address == other.address
              || (kind == FindingKind.OUT_OF_BOUNDS && kind == other.kind));
    }
    // An endless loop is stopped at any of its lines.
    return kind == other.kind && (sameLine || kind == FindingKind.STEP_LIMIT);
  }
}
