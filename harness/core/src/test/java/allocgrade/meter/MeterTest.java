package allocgrade.meter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class MeterTest {
  private final Meter meter = new Meter();

  @Test
  void aCallThatWasCutShortLeavesNoStepsEvenIfAnotherWasBegunToExplainIt() {
    meter.beginCall("init", 100);
    meter.step(3);
    meter.endCall();
    meter.beginCall("allocate", 100);
    meter.step(40);
    meter.beginCall("allocate", 100);

    meter.discardCall();

    assertThat(meter.steps()).isEqualTo(3);
  }

  @Test
  void aSpentBudgetStaysSpentUntilTheNextRun() {
    meter.beginCall("free", 2);
    meter.step(2);
    assertThatThrownBy(meter::call).isInstanceOf(Violation.class);

    meter.beginCall("free", 2);
    assertThatThrownBy(meter::step).isSameAs(meter.violation());

    meter.beginRun();
    meter.beginCall("free", 2);
    meter.step();
    assertThat(meter.endCall()).isEqualTo(1);
  }

  @Test
  void samplingChangesNeitherTheBudgetNorTheSteps() {
    meter.beginRun();
    StepSamples samples = meter.sampleSteps();
    meter.beginCall("allocate", 6000);
    for (int i = 0; i < 2000; i++) {
      meter.step();
      meter.call();
      meter.call();
    }

    assertThat(meter.steps()).isEqualTo(2000);
    assertThat(samples.stacks()).hasSize(2000 / 509);
    assertThatThrownBy(meter::call).hasMessageContaining("budget of 6000");
  }
}
