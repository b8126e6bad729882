package allocgrade.examine;

import static allocgrade.examine.Samples.examine;
import static allocgrade.examine.Samples.probe;
import static allocgrade.examine.Samples.summary;
import static org.assertj.core.api.Assertions.assertThat;

import allocgrade.observe.RunRecord;
import allocgrade.plan.Probe;
import allocgrade.spi.Allocator;
import allocgrade.spi.Memory;
import org.junit.jupiter.api.Test;

/** Each bug's smallest trace can be worked out on paper, and the shrinker must find just that. */
class ShrinkingTest {
  private static class OverlapsFrom101 extends FirstFit {
    @Override
    public int allocate(int size) {
      return size > 100 ? 0 : super.allocate(size);
    }
  }

  @Test
  void aSizeShrinksToTheLeastThatShowsTheBug() {
    assertThat(summary(examine(OverlapsFrom101::new, probe("random", 65536)).failure()))
        .isEqualTo("overlap: memory=256; a 0 1; a 1 101");
  }

  @Test
  void aMissingMergeShrinksToOneBlockBetweenTwoProofsOfRoom() {
    class NoMergeUp extends FirstFit {
      @Override
      void mergeWithNext(int address) {}
    }
    assertThat(summary(examine(NoMergeUp::new, probe("recovery", 65536)).failure()))
        .isEqualTo("no-coalescing: memory=2; a 0 2; f 0; a 1 1; f 1; merged 2 2");
  }

  @Test
  void aDemandKeepsItsMachine() {
    class RefusesFrom301 extends FirstFit {
      @Override
      public int allocate(int size) {
        return size > 300 ? NO_MEMORY : super.allocate(size);
      }
    }
    assertThat(
            summary(
                examine(RefusesFrom301::new, probe("random", 1 << 20, "must-grant", "true"))
                    .failure()))
        .isEqualTo("lost-memory: memory=1048576; A 0 301");
  }

  @Test
  void aBugIsShrunkOnlyOnce() {
    ProbeRunner runner = Samples.runner(OverlapsFrom101::new);
    Probe first = probe("random", 65536);
    Probe second = probe("lifo", 65536);
    assertThat(runner.explain(first, runner.run(first)).failure().reproducer()).isNotNull();
    assertThat(runner.explain(second, runner.run(second)).failure().reproducer()).isNull();
  }

  @Test
  void aVeryLongRunIsReportedUnshrunk() {
    class TiresOfLargeHeaps extends FirstFit {
      private int frees;

      @Override
      public void free(int address) {
        if (++frees > 160_000) {
          throw new IllegalStateException("tired");
        }
        super.free(address);
      }
    }
    int[] runs = {0};
    RunRecord run =
        examine(
            () -> {
              runs[0]++;
              return new TiresOfLargeHeaps();
            },
            probe("random", 4096, "operations", "400000", "live", "2"));
    assertThat(run.failure().message()).contains("tired");
    assertThat(run.failure().reproducer()).isNull();
    assertThat(runs[0]).isLessThan(10);
  }

  @Test
  void aFillGoesOnUntilTheMemoryIsFull() {
    class Bump implements Allocator {
      private int top;
      private int end;

      @Override
      public void init(Memory memory) {
        end = memory.size();
      }

      @Override
      public int allocate(int size) {
        return top == end ? NO_MEMORY : top++;
      }

      @Override
      public void free(int address) {}
    }
    assertThat(Samples.runner(Bump::new).run(probe("spread", 1_300_000, "sizes", "1")).measures())
        .containsEntry("emptiest-module", 1.0);
  }

  @Test
  void sizesAndMemoryShrinkTogether() {
    class CrashesAboveEveryHole extends FirstFit {
      @Override
      public void free(int address) {
        Integer below = free.lowerKey(address);
        if (below != null
            && free.higherKey(address) == null
            && below + free.get(below) != address) {
          throw new IllegalStateException();
        }
        super.free(address);
      }
    }
    assertThat(summary(examine(CrashesAboveEveryHole::new, probe("exhaustion", 10007)).failure()))
        .isEqualTo("exception: memory=3; a 0 1; a 1 1; a 2 1; f 0; f 2");
  }
}
