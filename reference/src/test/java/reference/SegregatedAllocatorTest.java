package reference;

import static allocgrade.spi.Allocator.NO_MEMORY;
import static org.assertj.core.api.Assertions.assertThat;

import allocgrade.spi.Allocator;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import reference.segregated.SegregatedAllocator;

class SegregatedAllocatorTest extends FullAllocatorContract {
  private static final int DRAWS = 100;

  @Override
  Allocator create() {
    return new SegregatedAllocator();
  }

  @ParameterizedTest
  @CsvSource({"50, 8, 5", "201, 24, 7"})
  void fitsManyBlocksInATinyRegion(int region, int size, int blocks) {
    assertThat(on(Machine.flat(region, 1)).fill(size)).hasSize(blocks);
  }

  /** A fill ends at its first refusal, which leaves large regions a few percent short of full. */
  @ParameterizedTest
  @CsvSource({
    "50, 8, 24, 0.65",
    "201, 8, 24, 0.78",
    "50000, 500, 5000, 0.96",
    "500000, 8, 50000, 0.96"
  })
  void fillsMostOfARegionWithRandomSizes(int region, int least, int most, double share) {
    Random random = new Random(region);
    long granted = 0;
    for (int draw = 0; draw < DRAWS; draw++) {
      Caller caller = on(Machine.flat(region, 1));
      int size = random.nextInt(least, most + 1);
      while (caller.allocate(size) != NO_MEMORY) {
        granted += size;
        size = random.nextInt(least, most + 1);
      }
    }
    assertThat((double) granted / DRAWS / region).isGreaterThan(share);
  }

  @Test
  void slidesIntoAFreeLeftNeighbourToGrow() {
    Caller caller = on(SMALL);
    List<Integer> blocks = caller.fill(500);
    caller.free(blocks.get(3));
    assertThat(caller.reallocate(blocks.get(4), 900)).isEqualTo(blocks.get(3));
  }

  @Test
  void passesOverThousandsOfSmallHolesInAFewAccesses() {
    Caller caller = on(Machine.flat(1 << 20, 8));
    for (int i = 0; i < 4000; i++) {
      caller.allocate(250);
    }
    List<Integer> blocks = List.copyOf(caller.live.keySet());
    for (int i = 0; i < blocks.size(); i += 2) {
      caller.free(blocks.get(i));
    }
    long before = caller.memory.accesses();
    assertThat(caller.allocate(260)).isNotEqualTo(NO_MEMORY);
    assertThat(caller.memory.accesses() - before).isLessThan(30);
  }
}
