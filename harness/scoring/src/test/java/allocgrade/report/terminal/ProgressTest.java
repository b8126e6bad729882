package allocgrade.report.terminal;

import static org.assertj.core.api.Assertions.assertThat;

import allocgrade.report.ClassEntry;
import allocgrade.report.SampleResults;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class ProgressTest {
  private static String threeOfTenAtTwoSecondsEach(Progress.Style style) {
    StringWriter err = new StringWriter();
    AtomicLong clock = new AtomicLong();
    try (Progress progress =
        new Progress(new PrintWriter(err), 10, style, () -> clock.addAndGet(2_000_000_000L))) {
      progress.done(ClassEntry.of(SampleResults.graded("ada")));
      progress.done(ClassEntry.of(SampleResults.harnessError("bo")));
      progress.done(ClassEntry.of(SampleResults.graded("c\ny")));
    }
    return err.toString();
  }

  @Test
  void aPipeGetsOnePlainLineForEachHandIn() {
    assertThat(threeOfTenAtTwoSecondsEach(Progress.Style.LINES))
        .isEqualTo("[1/10] ada: 47.5 / 100\n[2/10] bo: harness-error\n[3/10] c y: 47.5 / 100\n");
  }

  @Test
  void aTerminalGetsABarWithAnEstimateThatIsWipedAtTheEnd() {
    assertThat(threeOfTenAtTwoSecondsEach(Progress.Style.BAR))
        .contains("[#########---------------------] 3/10, about 14 s left")
        .doesNotContain("\n")
        .matches("(?s).*\r +\r");
  }
}
