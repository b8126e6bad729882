package allocgrade.pool;

import static org.assertj.core.api.Assertions.assertThat;

import allocgrade.finding.SourceLocation;
import allocgrade.meter.Budgets;
import allocgrade.worker.Reply.Pulse;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class StopwatchTest {
  private static final SourceLocation HERE = new SourceLocation("Heap.java", 7);
  private static final Ending.StuckCall STUCK_HERE =
      new Ending.StuckCall(0, new Ending.Site("free", HERE));

  private final Deadlines deadlines = Deadlines.forRunning(new Budgets(1000, 20_000_000, 4));

  @Test
  void aCallIsStuckAfterItsSecondsOfProcessorTime() {
    assertEndsAfter(40, stalledAt(HERE, 100), STUCK_HERE);
  }

  @Test
  void aBusyHostStretchesTheDeadlineUpToTheBackstop() {
    assertEndsAfter(400, stalledAt(HERE, 10), STUCK_HERE);
    assertEndsAfter(1000, stalledAt(HERE, 0), STUCK_HERE);
  }

  @Test
  void aLineThatIsKnownToStickGetsLittleTimeAndNoRetry() {
    assertThat(deadlines.deservesRetry(STUCK_HERE)).isTrue();
    deadlines.confirm(STUCK_HERE);

    assertThat(deadlines.deservesRetry(STUCK_HERE)).isFalse();
    assertEndsAfter(2, stalledAt(HERE, 100), STUCK_HERE);
    assertThat(deadlines.callMillis(site(8))).isEqualTo(4000);
  }

  @Test
  void patienceEndsAfterThreeStuckLines() {
    IntStream.of(1, 2, 3).forEach(line -> deadlines.confirm(new Ending.StuckCall(0, site(line))));

    assertThat(deadlines.deservesRetry(STUCK_HERE)).isFalse();
    assertEndsAfter(10, stalledAt(HERE, 100), STUCK_HERE);
  }

  @Test
  void callsThatEachReturnCannotGoOnForever() {
    Pulse progressing = new Pulse(1, 0, "free", false, 100, null);

    assertEndsAfter(411, progressing, new Ending.SlowRun(0));
    deadlines.confirm(new Ending.SlowRun(0));
    assertEndsAfter(41, progressing, new Ending.SlowRun(0));
  }

  @Test
  void timeOutsideStudentCodeIsNeverTheStudents() {
    assertEndsAfter(3001, new Pulse(1, 0, "", true, 100, null), new Ending.OwnCodeOverran());
  }

  private void assertEndsAfter(int pulses, Pulse pulse, Ending expected) {
    Stopwatch stopwatch = deadlines.start();
    for (int i = 1; i < pulses; i++) {
      assertThat(stopwatch.judge(pulse)).isEmpty();
    }
    assertThat(stopwatch.judge(pulse)).contains(expected);
  }

  private static Pulse stalledAt(SourceLocation line, long busyMillis) {
    return new Pulse(1, 0, "free", true, busyMillis, line);
  }

  private static Ending.Site site(int line) {
    return new Ending.Site("free", new SourceLocation("Heap.java", line));
  }
}
