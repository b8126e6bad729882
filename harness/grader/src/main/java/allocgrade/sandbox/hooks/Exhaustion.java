package allocgrade.sandbox.hooks;

import allocgrade.finding.Finding;
import allocgrade.finding.SourceLocation;
import org.jspecify.annotations.Nullable;

/** Deals with the JVM itself running out of heap or stack, which happens inside JDK code. */
public final class Exhaustion {
  private static final int RESERVE_BYTES = 1 << 19;

  private final Guard guard;

  /** Let go when the heap is full, so that there is room to say so. */
  private byte @Nullable [] reserve = new byte[RESERVE_BYTES];

  private @Nullable SourceLocation lastHeapSite;

  Exhaustion(Guard guard) {
    this.guard = guard;
  }

  /** Tells whether the JVM threw this. Students throw OutOfMemoryError too, to refuse a request. */
  public boolean explains(Throwable thrown) {
    return (thrown instanceof OutOfMemoryError || thrown instanceof StackOverflowError)
        && !guard.throwables().isOwn(thrown);
  }

  /** Returns the finding that the matching counted limit gives, and drops the call's steps. */
  public Finding finding(Throwable thrown) {
    reserve = null;
    guard.meter().discardCall();
    SourceLocation site = guard.sources().innermostLoop(thrown.getStackTrace());
    SourceLocation start = guard.sources().start(guard.meter().method());
    if (thrown instanceof StackOverflowError) {
      // Which frames are on top when the real stack ends is a matter of chance.
      return guard.meter().tooDeep().at(start == null ? site : start);
    }
    // The JVM gives a stack trace to its first few OutOfMemoryErrors only.
    lastHeapSite = site == null ? lastHeapSite : site;
    return Allocations.overLimit().at(lastHeapSite == null ? start : lastHeapSite);
  }

  public boolean happened() {
    return reserve == null;
  }
}
