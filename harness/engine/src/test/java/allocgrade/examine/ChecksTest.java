package allocgrade.examine;

import static allocgrade.examine.Samples.examine;
import static allocgrade.examine.Samples.probe;
import static allocgrade.examine.Samples.summary;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import allocgrade.finding.Edge;
import allocgrade.observe.RunRecord;
import allocgrade.spi.Allocator;
import allocgrade.spi.Hole;
import allocgrade.spi.Policy;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds each check against a bug, a shortcut, or an unusual design that is correct. */
class ChecksTest {
  private static final int BYTES = 65536;

  private static String verdict(Supplier<Allocator> allocators, String check, String... settings) {
    RunRecord run = Samples.runner(allocators).run(probe(check, BYTES, settings));
    return run.failure() == null ? "passes" : run.failure().kind().id();
  }

  /** Starts afresh when nothing is live, which hides what {@code release} leaves undone. */
  private abstract static class Resetting extends FirstFit {
    @Override
    public void free(int address) {
      release(address, live.remove(address));
      if (live.isEmpty()) {
        free.clear();
        free.put(0, BYTES);
      }
    }

    abstract void release(int address, int size);
  }

  @ParameterizedTest
  @ValueSource(strings = {"reuse", "recovery", "holes", "round-trips", "gap-fit", "policy"})
  void neverReusingABlockPassesNothing(String check) {
    class Bump extends Resetting {
      @Override
      void release(int address, int size) {}
    }
    assertThat(verdict(FirstFit::new, check, "policies", "first-fit")).isEqualTo("passes");
    assertThat(verdict(Bump::new, check, "policies", "first-fit")).isEqualTo("lost-memory");
  }

  @ParameterizedTest
  @ValueSource(strings = {"recovery", "round-trips"})
  void mergingOnlyWhenNothingIsLiveIsNoMerging(String check) {
    class NeverMerges extends Resetting {
      @Override
      void release(int address, int size) {
        free.put(address, size);
      }
    }
    assertThat(verdict(NeverMerges::new, check, "merging", "immediate")).isEqualTo("no-coalescing");
  }

  @Test
  void refusingLargeRequestsIsNoWayToRecover() {
    class Capped extends FirstFit {
      @Override
      Integer choose(int size) {
        return size > 2000 ? null : super.choose(size);
      }
    }
    assertThat(verdict(Capped::new, "recovery")).isEqualTo("lost-memory");
  }

  @Test
  void aFreedBlockMustShowAsAHole() {
    class ListsTheLargest extends FirstFit {
      @Override
      public List<Hole> holes() {
        return super.holes().stream().max(Comparator.comparingInt(Hole::size)).stream().toList();
      }
    }
    assertThat(verdict(ListsTheLargest::new, "cut-holes")).isEqualTo("wrong-holes");
  }

  @Test
  void holesAreCheckedAfterAPolicyIsChosen() {
    class Unsorted extends FirstFit {
      private boolean reversed;

      @Override
      public void usePolicy(Policy policy) {
        reversed = true;
      }

      @Override
      public List<Hole> holes() {
        return super.holes().stream()
            .sorted(Comparator.comparingInt(h -> reversed ? -h.address() : h.address()))
            .toList();
      }
    }
    assertThat(verdict(Unsorted::new, "holes")).isEqualTo("passes");
    assertThat(verdict(Unsorted::new, "holes", "policies", "first-fit")).isEqualTo("wrong-holes");
  }

  /** Searches for the request rounded up to one of so many classes in each doubling. */
  @ParameterizedTest
  @ValueSource(ints = {1, 4, 32})
  void goodFitIsNotAccused(int classes) {
    class GoodFit extends FirstFit {
      @Override
      Integer choose(int size) {
        long width = Math.max(1, Integer.highestOneBit(size) / classes);
        return super.choose((int) Math.min(Integer.MAX_VALUE, (size + width - 1) / width * width));
      }
    }
    assertThat(
            Stream.of("reuse", "recovery", "holes", "round-trips", "refill", "whole-memory")
                .map(check -> check + " " + verdict(GoodFit::new, check, "sizes", "100-600")))
        .allMatch(text -> text.endsWith("passes"));
  }

  @Test
  void aBoundedSearchOfItsOwnClassIsGoodFit() {
    class LooksAtOneHole extends FirstFit {
      @Override
      Integer choose(int size) {
        int sizeClass = Integer.highestOneBit(size);
        return free.keySet().stream()
            .filter(at -> Integer.highestOneBit(free.get(at)) == sizeClass)
            .findFirst()
            .filter(at -> free.get(at) >= size)
            .orElseGet(() -> sizeClass > BYTES ? null : super.choose(2 * sizeClass));
      }
    }
    assertThat(verdict(LooksAtOneHole::new, "holes")).isEqualTo("passes");
  }

  @Test
  void refusingEveryExactFitIsNotGoodFit() {
    class Strict extends FirstFit {
      @Override
      Integer choose(int size) {
        return size > BYTES ? null : super.choose(size + 1);
      }
    }
    assertThat(verdict(Strict::new, "reuse")).isEqualTo("lost-memory");
    assertThat(verdict(Strict::new, "reuse", "fit", "loose")).isEqualTo("passes");
    assertThat(summary(examine(Strict::new, probe("gap-fit", 4000)).failure()))
        .startsWith("lost-memory")
        .contains("fits");
  }

  @ParameterizedTest
  @CsvSource({
    "newest, any, passes",
    "oldest, any, passes",
    "newest, address, wrong-policy",
    "smallest, any, wrong-policy",
    "largest, any, wrong-policy"
  })
  void firstFitMayFollowItsListIfTheRubricSaysSo(String first, String order, String expected) {
    class Listed extends FirstFit {
      private final Map<Integer, Integer> ages = new HashMap<>();
      private int frees;

      @Override
      public void free(int address) {
        ages.put(address, ++frees);
        super.free(address);
      }

      @Override
      Integer choose(int size) {
        Comparator<Integer> rising =
            Comparator.comparing(
                first.matches("newest|oldest") ? at -> ages.getOrDefault(at, 0) : free::get);
        return free.keySet().stream()
            .filter(at -> free.get(at) >= size)
            .min(first.matches("newest|largest") ? rising.reversed() : rising)
            .orElse(null);
      }
    }
    assertThat(verdict(Listed::new, "policy", "policies", "first-fit", "first-fit-order", order))
        .isEqualTo(expected);
    if (expected.equals("passes")) {
      assertThat(verdict(Listed::new, "holes", "policies", "first-fit", "first-fit-order", order))
          .isEqualTo(expected);
    }
  }

  @Test
  void onePolicyNeedsNoUsePolicyButTwoDo() {
    class OnePolicy extends FirstFit {
      @Override
      public void usePolicy(Policy policy) {
        throw new UnsupportedOperationException();
      }
    }
    assertThat(verdict(OnePolicy::new, "policy", "policies", "first-fit")).isEqualTo("passes");
    assertThat(verdict(OnePolicy::new, "policy", "policies", "best-fit")).isEqualTo("wrong-policy");
    assertThat(verdict(OnePolicy::new, "policy", "policies", "first-fit, best-fit"))
        .isEqualTo("not-implemented");
  }

  @Test
  void aSlipIsSteppedAroundAndHasItsOwnHint() {
    class GrantsZero extends FirstFit {
      @Override
      public int allocate(int size) {
        return super.allocate(size == 0 ? 1 : size);
      }
    }
    RunRecord run = examine(GrantsZero::new, probe("edge-sizes", BYTES));
    assertThat(run.failure()).isNull();
    assertThat(summary(run.warning())).isEqualTo("bad-size-accepted: memory=256; a 0 0");
    assertThat(run.warning().rule().hint()).startsWith("Test for 0");
  }

  @Test
  void aSlipHidesNoDeeperBug() {
    class ThrowsWhenFull extends FirstFit {
      @Override
      Integer choose(int size) {
        return requireNonNull(super.choose(size));
      }
    }
    class AlsoNeverMerges extends ThrowsWhenFull {
      @Override
      void mergeWithPrevious(int address) {}
    }
    RunRecord run = examine(ThrowsWhenFull::new, probe("recovery", BYTES));
    assertThat(run.failure()).isNull();
    assertThat(Edge.of(run.warning())).contains(Edge.FULL_MEMORY);
    assertThat(verdict(AlsoNeverMerges::new, "recovery")).isEqualTo("no-coalescing");
  }
}
