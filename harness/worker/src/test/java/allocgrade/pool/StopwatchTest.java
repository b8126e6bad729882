package allocgrade.pool;

import static org.assertj.core.api.Assertions.assertThat;

import allocgrade.finding.SourceLocation;
import allocgrade.meter.Budgets;
import allocgrade.worker.Reply.Heartbeat;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class StopwatchTest {
  private static final SourceLocation HERE = new SourceLocation("Heap.java", 7);
  private static final RequestOutcome.StuckCall STUCK_HERE =
      new RequestOutcome.StuckCall(0, new RequestOutcome.Site("free", HERE));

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
    IntStream.of(1, 2, 3)
        .forEach(line -> deadlines.confirm(new RequestOutcome.StuckCall(0, site(line))));

    assertThat(deadlines.deservesRetry(STUCK_HERE)).isFalse();
    assertEndsAfter(10, stalledAt(HERE, 100), STUCK_HERE);
  }

  @Test
  void callsThatEachReturnCannotGoOnForever() {
    Heartbeat progressing = new Heartbeat(1, 0, "free", false, 100, null);

    assertEndsAfter(411, progressing, new RequestOutcome.SlowRun(0));
    deadlines.confirm(new RequestOutcome.SlowRun(0));
    assertEndsAfter(41, progressing, new RequestOutcome.SlowRun(0));
  }

  @Test
  void timeOutsideStudentCodeIsNeverTheStudents() {
    assertEndsAfter(
        3001, new Heartbeat(1, 0, "", true, 100, null), new RequestOutcome.OwnCodeOverran());
  }

  private void assertEndsAfter(int heartbeats, Heartbeat heartbeat, RequestOutcome expected) {
    Stopwatch stopwatch = new Stopwatch(deadlines);
    for (int i = 1; i < heartbeats; i++) {
      assertThat(stopwatch.judge(heartbeat)).isEmpty();
    }
    assertThat(stopwatch.judge(heartbeat)).contains(expected);
  }

  private static Heartbeat stalledAt(SourceLocation line, long busyMillis) {
    return new Heartbeat(1, 0, "free", true, busyMillis, line);
  }

  private static RequestOutcome.Site site(int line) {
    return new RequestOutcome.Site("free", new SourceLocation("Heap.java", line));
  }
}
