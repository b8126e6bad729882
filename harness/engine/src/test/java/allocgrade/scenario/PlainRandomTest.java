package allocgrade.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PlainRandomTest {
  @ParameterizedTest
  @ValueSource(longs = {0, 1, -1, Long.MIN_VALUE, 0x123456789ABCDEFL})
  void drawsWhatTheJdkDraws(long seed) {
    Random plain = new PlainRandom(seed);
    Random jdk = new Random(seed);
    for (int bound = 1; bound < 300; bound++) {
      assertThat(plain.nextInt(bound)).isEqualTo(jdk.nextInt(bound));
      assertThat(plain.nextDouble()).isEqualTo(jdk.nextDouble());
      assertThat(plain.nextBoolean()).isEqualTo(jdk.nextBoolean());
      assertThat(plain.nextLong()).isEqualTo(jdk.nextLong());
      assertThat(plain.nextGaussian()).isEqualTo(jdk.nextGaussian());
    }
  }
}
