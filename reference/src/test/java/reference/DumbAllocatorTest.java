package reference;

import static org.assertj.core.api.Assertions.assertThat;

import allocgrade.spi.Allocator;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import reference.dumb.DumbAllocator;

class DumbAllocatorTest extends AllocatorContract {
  @Override
  Allocator create() {
    return new DumbAllocator();
  }

  @ParameterizedTest
  @CsvSource({"42, 6", "2345, 16"})
  void activatesFreshBanksForEachOfFiveRounds(int size, int activations) {
    Caller caller = on(LAB_MACHINE);
    for (int round = 0; round < 5; round++) {
      caller.free(caller.allocate(size));
    }
    assertThat(caller.memory.activations()).isEqualTo(activations);
  }
}
