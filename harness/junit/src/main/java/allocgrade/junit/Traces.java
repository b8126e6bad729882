package allocgrade.junit;

import allocgrade.api.InProcess;
import allocgrade.finding.Finding;
import allocgrade.report.terminal.FindingText;
import allocgrade.spi.Allocator;
import java.util.List;
import java.util.stream.Collectors;
import org.opentest4j.AssertionFailedError;

/**
 * Replays traces with every check on, in the test's own thread, so that breakpoints work.
 *
 * <p>Nothing is sandboxed here: forbidden calls go through, and a loop that never touches the
 * memory is not stopped.
 */
public final class Traces {
  private Traces() {}

  /**
   * Fails the test, with the grader's feedback, if the allocator breaks a rule on this trace.
   *
   * @param allocator a new one; the replay calls its {@code init}
   * @param trace the text of a {@code .trace} file, such as a reproducer from a report
   */
  public static void assertPasses(Allocator allocator, String trace) {
    List<Finding> findings = InProcess.replay(allocator, trace).findings();
    if (!findings.isEmpty()) {
      throw new AssertionFailedError(
          findings.stream()
              .map(finding -> FindingText.plain(finding, List.of()))
              .collect(Collectors.joining("\n")));
    }
  }
}
