package allocgrade.language;

import allocgrade.finding.SourceLocation;
import allocgrade.meter.Subject;
import org.jspecify.annotations.Nullable;

/** A subject, with what a worker needs in order to watch over it. */
public interface LoadedSubject extends Subject {
  /**
   * Returns the innermost student loop, or else line, of a stuck thread. Any thread may call it.
   */
  @Nullable SourceLocation locate(StackTraceElement[] frames);

  /** Returns the start of what the student printed, over all runs. Any thread may call it. */
  String output();

  /** Discards what is printed from now on, as while a finding is shrunk. */
  void suspendOutput();

  /**
   * Tells whether the JVM itself ran out of heap or stack. That can strike in the middle of any JDK
   * code, so the JVM should run no further hand-in.
   */
  boolean taintedJvm();
}
