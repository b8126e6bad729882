package allocgrade.sandbox;

import static org.assertj.core.api.Assertions.assertThat;

import allocgrade.finding.Finding;
import allocgrade.finding.FindingKind;
import java.util.List;
import org.junit.jupiter.api.Test;

class ExceptionFindingsTest {
  private static final Trial TRIAL =
      Trial.ofCases(
          List.of(
              "return fail(0);",
              "return fail(1);",
              "throw new OutOfMemoryError(\"heap is full\");",
              "try { throw new StackOverflowError(); } catch (StackOverflowError e) { return 5; }",
              "throw new Nasty();",
              "throw new AssertionError(\"x\".repeat(5000));",
              "Optional.empty().orElseThrow(() -> new Error(\"no hole\"));"),
          """
          int fail(int n) { try { return n == 0 ? unchecked(null) : unchecked(new int[0]); }
            catch (NullPointerException e) { return Trouble.rethrow(e); } }
          int unchecked(int[] cells) { return cells[0]; }
          static class Trouble { static int rethrow(RuntimeException e) { throw e; } }
          static class Nasty extends Error {
            public String getMessage() { while (true) {} }
            public String toString() { return toString(); }
            public Throwable getCause() { throw new Nasty(); }
            public StackTraceElement[] getStackTrace() { while (true) {} }
            public Throwable fillInStackTrace() { return this; }
          }
          """);

  @Test
  void theJdksOwnWordsGoToHostDetailOnly() {
    Finding finding =
        Trial.of("int[] cells;\npublic int allocate(int n) { return cells[0]; }").run(0).finding();

    assertThat(finding.kind()).isEqualTo(FindingKind.EXCEPTION);
    assertThat(finding.message()).isEqualTo("Your code threw java.lang.NullPointerException.");
    assertThat(finding.location().line()).isEqualTo(2);
    assertThat(finding.hostDetail()).contains("this.cells");
  }

  @Test
  void wrappingAJdkExceptionDoesNotLetItsWordsIn() {
    assertThat(TRIAL.run(0).finding().message())
        .isEqualTo("Your code threw java.lang.Error: java.lang.NullPointerException");
    assertThat(TRIAL.run(1).finding().hostDetail()).contains("out of bounds");
  }

  @Test
  void theStudentsOwnTextIsShownShortened() {
    assertThat(TRIAL.run(6).finding().message()).endsWith("java.lang.Error: no hole");
    assertThat(TRIAL.run(5).finding().message()).endsWith("xxx...").hasSizeLessThan(400);
  }

  @Test
  void errorsThatTheStudentThrowsAreNotTheJvmGivingOut() {
    assertThat(TRIAL.run(2).finding().kind()).isEqualTo(FindingKind.EXCEPTION);
    assertThat(TRIAL.value(3)).isEqualTo(5);
    assertThat(TRIAL.subject.taintedJvm()).isFalse();
  }

  @Test
  void aThrowableThatMisbehavesIsStillExplained() {
    Trial.Outcome outcome = TRIAL.run(4);

    assertThat(outcome.finding().message()).isEqualTo("Your code threw Heap$Nasty.");
    assertThat(outcome.line()).isEqualTo(6);
    assertThat(outcome.steps()).isZero();
  }
}
