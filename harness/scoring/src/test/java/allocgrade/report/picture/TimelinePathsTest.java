package allocgrade.report.picture;

import static org.assertj.core.api.Assertions.assertThat;

import allocgrade.observe.Sample;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TimelinePathsTest {
  private static TimelinePaths banks(long... rows) {
    return new TimelinePaths(
        IntStream.range(0, rows.length)
            .mapToObj(i -> new Sample(i, 0, 0, 0, Long.bitCount(rows[i]), rows[i]))
            .toList());
  }

  @Test
  void eachTimeThatABankIsOnIsOneBarWithTheLowestBankBelow() {
    assertThat(banks(3, 1, 3, 3).bankBars()).isEqualTo("M0 1.5H1000M0 0.5H250M500 0.5H1000");
  }

  @Test
  void aFlatMachineHasNoBankChart() {
    assertThat(banks(1, 1, 1).hasBanks()).isFalse();
  }

  @Test
  void aLevelLineIsOneSegmentEvenAtZero() {
    assertThat(banks(1, 1, 1, 1).line(Sample::gaps, 0)).isEqualTo("M0 100 1000 100");
  }
}
