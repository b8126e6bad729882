package allocgrade.junit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import allocgrade.spi.Allocator;
import allocgrade.spi.Memory;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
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

  /** First fit, which looks for a hole that is larger than the request by {@link #spare}. */
  private abstract static class FirstFit implements Allocator {
    private final TreeMap<Integer, Integer> sizesByAddress = new TreeMap<>();

    abstract int spare(int size);

    @Override
    public void init(Memory memory) {
      sizesByAddress.put(memory.size(), 0);
    }

    @Override
    public int allocate(int size) {
      int start = 0;
      for (Map.Entry<Integer, Integer> block : sizesByAddress.entrySet()) {
        if (block.getKey() - start >= size + spare(size)) {
          sizesByAddress.put(start, size);
          return start;
        }
        start = block.getKey() + block.getValue();
      }
      return NO_MEMORY;
    }

    @Override
    public void free(int address) {
      sizesByAddress.remove(address);
    }
  }

  private static final class GoodFit extends FirstFit {
    @Override
    int spare(int size) {
      return size / 8;
    }
  }

  private static final class RefusesExactFits extends FirstFit {
    @Override
    int spare(int size) {
      return 1;
    }
  }

  @Test
  void allowsGoodFitAsGradingDoes() {
    String exactFit = "machine memory=256 alignment=1\na 0 100\na 1 100\nf 0\nagain 2 100\n";

    Traces.assertPasses(new GoodFit(), exactFit);
    assertThatThrownBy(() -> Traces.assertPasses(new RefusesExactFits(), exactFit))
        .hasMessageContaining("lost-memory");
  }

  @Test
  void failsWithTheGradersFeedback() {
    assertThatThrownBy(() -> Traces.assertPasses(new OneAddress(), "a 1 8\na 2 8\n"))
        .isInstanceOf(AssertionFailedError.class)
        .hasMessageContainingAll("overlap", "Hint");
  }
}
