package allocgrade.junit;

import allocgrade.api.Grader;
import allocgrade.finding.SourceLocation;
import allocgrade.io.HarnessException;
import allocgrade.kit.Installation;
import allocgrade.report.ci.TestCase;
import allocgrade.rubric.Rubric;
import allocgrade.rubric.Rubrics;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.opentest4j.AssertionFailedError;
import org.opentest4j.TestAbortedException;

/**
 * Shows each criterion of a rubric as a test. Extend it:
 *
 * <pre>{@code class GradeTest extends RubricTests {}}</pre>
 *
 * <p>A criterion that loses points fails, with the feedback as its message. One that is skipped or
 * left to staff is aborted. A fault of the grader is an error.
 *
 * <p>The sources are graded in a worker process, as they are for staff, so breakpoints in them do
 * not stop. {@link Traces} runs an allocator in the test's own process.
 */
public abstract class RubricTests {
  protected RubricTests() {}

  /** Returns the folder, file or archive to grade. The default is the project's folder. */
  protected String submission() {
    return ".";
  }

  /** Returns a built-in rubric's name or a path. The default is the kit's, or else standard. */
  protected String rubric() {
    return Installation.kitRubric().map(Path::toString).orElse("standard");
  }

  /** Grades the hand-in once, and returns a test for each criterion. */
  @TestFactory
  public final Stream<DynamicTest> criteria() {
    Rubric rubric = Rubrics.load(rubric());
    try (Grader grader = Grader.open(1)) {
      return TestCase.allOf(grader.check(submission(), rubric)).stream()
          .map(test -> DynamicTest.dynamicTest(test.name(), () -> report(test)));
    }
  }

  static void report(TestCase test) {
    // Maven's summary shows the message, but not the name, of a dynamic test.
    String message = test.name() + ": " + test.feedback();
    switch (test.outcome()) {
      case PASSED -> {}
      case FAILED -> throw pointingAt(test.location(), new AssertionFailedError(message));
      case SKIPPED -> throw pointingAt(null, new TestAbortedException(message));
      case ERROR -> throw new HarnessException(message);
    }
  }

  /** Replaces JUnit's frames by the student's own line, which IDEs turn into a link. */
  private static <T extends Throwable> T pointingAt(@Nullable SourceLocation line, T thrown) {
    thrown.setStackTrace(
        Stream.ofNullable(line).map(RubricTests::frame).toArray(StackTraceElement[]::new));
    return thrown;
  }

  private static StackTraceElement frame(SourceLocation line) {
    String type =
        line.path()
            .replaceFirst("^.*src/main/java/", "")
            .replaceFirst("\\.java$", "")
            .replace('/', '.');
    return new StackTraceElement(type, "line", line.file(), line.line());
  }
}
