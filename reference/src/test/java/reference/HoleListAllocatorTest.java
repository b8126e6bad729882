package reference;

import static org.assertj.core.api.Assertions.assertThat;

import allocgrade.spi.Allocator;
import org.junit.jupiter.api.Test;
import reference.holelist.HoleListAllocator;

class HoleListAllocatorTest extends PolicyContract {
  @Override
  Allocator create() {
    return new HoleListAllocator();
  }

  @Test
  void handsOutEveryByteAndTouchesNone() {
    Caller caller = on(new Machine(3, 2, 50, 1));
    assertThat(caller.fill(10)).hasSize(30);
    assertThat(caller.memory.accesses()).isZero();
  }
}
