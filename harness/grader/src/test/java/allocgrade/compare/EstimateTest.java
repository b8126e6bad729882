package allocgrade.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EstimateTest {
  @Test
  void theIntervalIsStudents() {
    Estimate estimate = Estimate.of(2, 4, 4, 4, 5, 5, 7, 9);
    assertThat(estimate.mean()).isEqualTo(5);
    assertThat(estimate.margin()).isCloseTo(1.7875, within(0.0001));
  }

  @ParameterizedTest
  @CsvSource({"2, 12.706", "11, 2.228", "12, 2.201", "20, 2.093", "200, 1.972"})
  void marginsFollowTheTableOfT(int runs, double t) {
    assertThat(new Estimate(runs, 0, Math.sqrt(runs)).margin()).isCloseTo(t, within(0.001));
  }

  @Test
  void equalValuesAndSingleRunsHaveNoMargin() {
    assertThat(Estimate.of(0.1, 0.1, 0.1)).isEqualTo(new Estimate(3, 0.1, 0));
    assertThat(Estimate.of(7).margin()).isZero();
    assertThat(Estimate.of(7).excludesZero()).isFalse();
  }

  @Test
  void pairingFindsADifferenceThatTheSeedsWouldDrown() {
    double[] baseline = {100, 200, 300, 400};
    assertThat(Estimate.ofDifference(new double[] {102, 203, 302, 403}, baseline).excludesZero())
        .isTrue();
    assertThat(Estimate.ofDifference(new double[] {102, 197, 302, 403}, baseline).excludesZero())
        .isFalse();
  }
}
