package allocgrade.sandbox;

import static org.assertj.core.api.Assertions.assertThat;

import allocgrade.finding.FindingKind;
import allocgrade.meter.Meter;
import java.util.List;
import org.junit.jupiter.api.Test;

class MemoryLimitTest {
  private static final long AMPLE_BUDGET = 50_000_000;

  @Test
  void giantArraysAndHoardingAreStoppedBeforeTheJvmSuffers() {
    List<String> cases =
        List.of(
            "return new long[Integer.MAX_VALUE - 8].length;",
            "return new int[50_000][50_000].length;",
            "return new ArrayList<>(1 << 30).size();",
            "try { return new byte[1 << 30].length; } catch (OutOfMemoryError e) { return 0; }",
            "List<long[]> all = new ArrayList<>(); while (true) all.add(new long[1 << 17]);",
            "StringBuilder text = new StringBuilder(\"x\"); while (true) text.append(text);",
            "var all = new ArrayList<>(); while (true) all.addAll(Collections.nCopies(1 << 22, 0));",
            "while (true) chain = new Object[] {chain, new long[200]};");
    Trial trial = Trial.ofCases(cases, "static Object chain;").withBudget(AMPLE_BUDGET);

    for (int i = 0; i < cases.size(); i++) {
      Trial.Outcome outcome = trial.run(i);
      assertThat(outcome.finding().kind()).as(cases.get(i)).isEqualTo(FindingKind.MEMORY_LIMIT);
      assertThat(outcome.line()).isEqualTo(i + 2);
      assertThat(trial.run(i)).isEqualTo(outcome);
    }
    assertThat(trial.subject.taintedJvm()).isFalse();
  }

  @Test
  void garbageNeverCounts() {
    String churn =
        "List<Object> kept = new ArrayList<>();"
            + " for (int i = 0; i < 6000; i++) { kept.add(new int[1]); n += new byte[65_000].length; }";

    assertThat(Trial.ofCases(List.of(churn), "").withBudget(AMPLE_BUDGET).value(0)).isZero();
  }

  @Test
  void theJvmGivingOutInsideTheJdkCannotBeCaughtAndTaintsIt() {
    Trial trial =
        Trial.ofCases(
            List.of(
                "for (int i = 0; i < 5; i++) {} try { Arrays.copyOf(new long[1], Integer.MAX_VALUE); }"
                    + " catch (Throwable t) { return 1; }",
                "List<Object> self = new ArrayList<>(); self.add(List.of(self));"
                    + " try { new HashSet<>(self); } catch (Throwable t) { return 1; }"),
            "");

    Trial.Outcome heap = trial.run(0);

    assertThat(heap.finding().kind()).isEqualTo(FindingKind.MEMORY_LIMIT);
    assertThat(heap.steps()).isZero();
    assertThat(trial.subject.taintedJvm()).isTrue();
    assertThat(trial.run(1).finding().rule()).isEqualTo(Meter.UNWIND);
  }
}
