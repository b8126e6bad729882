package allocgrade.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Random;
import org.junit.jupiter.api.Test;

class DecimalsTest {
  @Test
  void roundsFromTheExactBinaryValueAlsoNearAHalf() {
    Random random = new Random(1);
    for (int i = 0; i < 20_000; i++) {
      int places = random.nextInt(9);
      double half = ((random.nextLong() >> random.nextInt(64)) + 0.5) / Math.pow(10, places);
      for (double value :
          new double[] {half, Math.nextUp(half), Math.nextDown(half), half * random.nextDouble()}) {
        assertThat(Decimals.round(value, places))
            .isEqualTo(new BigDecimal(value).setScale(places, RoundingMode.HALF_UP));
      }
    }
  }
}
