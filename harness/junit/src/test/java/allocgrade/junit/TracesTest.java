package allocgrade.junit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import allocgrade.spi.Allocator;
import allocgrade.spi.Memory;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.opentest4j.AssertionFailedError;

class TracesTest {
  /** Gives every block the same address. */
  private static final class OneAddress implements Allocator {
    private final List<Thread> callers = new ArrayList<>();

    @Override
    public void init(Memory memory) {}

    @Override
    public int allocate(int size) {
      callers.add(Thread.currentThread());
      return 0;
    }

    @Override
    public void free(int address) {}
  }

  @Test
  void runsTheAllocatorInTheTestsOwnThread() {
    OneAddress allocator = new OneAddress();

    Traces.assertPasses(allocator, "a 1 8\nf 1\na 2 8\n");

    assertThat(allocator.callers).containsExactly(Thread.currentThread(), Thread.currentThread());
  }

  @Test
  void failsWithTheGradersFeedback() {
    assertThatThrownBy(() -> Traces.assertPasses(new OneAddress(), "a 1 8\na 2 8\n"))
        .isInstanceOf(AssertionFailedError.class)
        .hasMessageContainingAll("overlap", "Hint");
  }
}
