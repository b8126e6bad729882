package allocgrade.meter;

import allocgrade.Internal;
import allocgrade.finding.Call;
import allocgrade.finding.Finding;
import allocgrade.finding.SourceLocation;
import allocgrade.spi.Allocator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An allocator class under test, as runs see it. All methods are called on one thread. */
@Internal
public interface Subject {
  /** Returns the meter that the class's loops and calls count against, the same one each time. */
  Meter meter();

  /**
   * Makes an instance whose static fields are as if no run had gone before. This runs student code,
   * so the caller has begun a call on the meter.
   *
   * @throws Throwable whatever the constructor or a static initialiser threw
   */
  Allocator newInstance() throws Throwable;

  /** Returns the innermost student line on the stack of {@code thrown}, running no student code. */
  @Nullable SourceLocation locate(Throwable thrown);

  /** Returns the student's calls on the stack of {@code thrown}, innermost first. */
  default List<Call> calls(Throwable thrown) {
    return List.of();
  }

  /**
   * Returns the line at which the student's SPI method of this name last returned; failing that,
   * its first line; null if the student wrote no such method.
   */
  @Nullable SourceLocation returnSite(String spiMethod);

  /**
   * Turns what escaped from student code into a located finding, the same on every JDK: {@code
   * exception}, or {@code memory-limit} or {@code step-limit} where that is the truth. It is called
   * within a call on the meter, and never throws, whatever {@code thrown} does.
   */
  Finding explain(Throwable thrown);

  /**
   * Returns what the instance holds outside the simulated memory, running no student code. It is
   * asked after nearly every operation, so it may repeat its last answer while nothing has grown.
   */
  default SideState sideState(Allocator instance) {
    return SideState.NONE;
  }
}
