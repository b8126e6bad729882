package allocgrade.junit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import allocgrade.report.ci.TestCase;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.opentest4j.AssertionFailedError;
import org.opentest4j.TestAbortedException;

class RubricTestsTest {
  @TempDir Path project;

  @Test
  void criteriaPassFailWithFeedbackOrAbort() throws Throwable {
    Files.writeString(
        project.resolve("rubric.yaml"),
        """
        format: 1
        machines: {flat: {memory: 64KiB}}
        criteria:
          - {id: builds, points: 1, check: builds}
          - {id: basics, points: 1, check: basics}
          - {id: reuse, points: 1, check: reuse, requires: [basics]}
          - {id: style, points: 1, staff: true}
        """);
    Files.writeString(
        project.resolve("Heap.java"),
        """
        public class Heap implements allocgrade.spi.Allocator {
          public void init(allocgrade.spi.Memory memory) { memory.putInt(-4, 0); }
          public int allocate(int size) { return 0; }
          public void free(int address) {}
        }
        """);

    List<DynamicTest> tests = new ProjectTests(project.toString()).criteria().toList();

    assertThat(tests).hasSize(4);
    tests.get(0).getExecutable().execute();
    assertThatThrownBy(tests.get(1).getExecutable()::execute)
        .isInstanceOf(AssertionFailedError.class)
        .hasMessageContainingAll("0 of 1 points", "out-of-bounds", "putInt(-4, 0)")
        .hasStackTraceContaining("(Heap.java:2)");
    assertThatThrownBy(tests.get(2).getExecutable()::execute)
        .isInstanceOf(TestAbortedException.class)
        .hasMessageContaining("'basics'");
    assertThatThrownBy(tests.get(3).getExecutable()::execute)
        .isInstanceOf(TestAbortedException.class);
  }

  @Test
  void aFaultOfTheGraderIsAnErrorNotAFailure() {
    TestCase fault = new TestCase("grading", TestCase.Outcome.ERROR, "", "disk full", null);

    assertThatThrownBy(() -> RubricTests.report(fault))
        .isNotInstanceOf(AssertionError.class)
        .hasMessageContaining("disk full");
  }

  private static final class ProjectTests extends RubricTests {
    private final String folder;

    ProjectTests(String folder) {
      this.folder = folder;
    }

    @Override
    protected String submission() {
      return folder;
    }

    @Override
    protected String rubric() {
      return folder;
    }
  }
}
