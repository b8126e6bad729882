package reference;

import static allocgrade.spi.Allocator.NO_MEMORY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import allocgrade.spi.Hole;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What the allocators add that reuse space, reallocate and answer queries. */
abstract class FullAllocatorContract extends AllocatorContract {
  static final Machine SMALL = Machine.flat(8192, 8);

  @Override
  void step(Caller caller, Random random) {
    int choice = random.nextInt(20);
    if (choice < 4 && !caller.live.isEmpty()) {
      caller.reallocate(randomBlock(caller, random), randomSize(caller, random));
    } else if (choice == 4) {
      checkHoles(caller);
    } else if (choice == 5 && !caller.live.isEmpty()) {
      checkIsAllocatedAround(caller, randomBlock(caller, random));
    } else {
      super.step(caller, random);
    }
  }

  @ParameterizedTest
  @MethodSource("machines")
  void hasItsFirstHolesBackOnceAllIsFreed(Machine machine) {
    Caller caller = on(machine);
    List<Hole> atFirst = caller.allocator.holes();
    Random random = new Random(1);
    for (int i = 0; i < 200; i++) {
      step(caller, random);
    }
    caller.freeAll();
    assertThat(caller.allocator.holes()).isEqualTo(atFirst);
  }

  @ParameterizedTest
  @MethodSource("machines")
  void findsNothingAllocatedInAFreshMemory(Machine machine) {
    Caller caller = on(machine);
    for (int address : new int[] {Integer.MIN_VALUE, -1, 0, 4, 8, Integer.MAX_VALUE}) {
      assertThat(caller.allocator.isAllocated(address)).isFalse();
    }
  }

  @Test
  void leavesABlockAsItWasWhenItRefusesToResizeIt() {
    Caller caller = on(SMALL);
    int block = caller.fill(500).get(1);
    for (int size : new int[] {0, -1, 2000, Integer.MAX_VALUE}) {
      assertThat(caller.reallocate(block, size)).isEqualTo(NO_MEMORY);
    }
    assertThat(caller.allocator.isAllocated(block)).isTrue();
  }

  @Test
  void resizesInPlaceAndGivesBackTheRest() {
    Caller caller = on(SMALL);
    int block = caller.allocate(100);
    assertThat(caller.reallocate(block, 6000)).isEqualTo(block);
    assertThat(caller.reallocate(block, 10)).isEqualTo(block);
    assertThat(caller.allocate(6000)).isNotEqualTo(NO_MEMORY);
  }

  private static void checkHoles(Caller caller) {
    List<Hole> holes = caller.allocator.holes();
    int end = 0;
    for (Hole hole : holes) {
      assertTrue(hole.address() >= end && hole.size() > 0, "holes rise and are not empty");
      end = hole.address() + hole.size();
      Map.Entry<Integer, Integer> below = caller.live.lowerEntry(end);
      assertTrue(below == null || below.getKey() + below.getValue() <= hole.address(), "is free");
    }
    int largest = holes.stream().mapToInt(Hole::size).max().orElse(0);
    assertEquals(
        holes.stream().filter(hole -> hole.size() != largest).count(),
        caller.allocator.countFragments(largest));
    if (largest < Integer.MAX_VALUE) {
      assertEquals(holes.size(), caller.allocator.countFragments(largest + 1));
      assertEquals(NO_MEMORY, caller.allocate(largest + 1));
    }
    if (largest > 0) {
      int address = caller.allocate(largest);
      assertThat(holes).contains(new Hole(address, largest));
      caller.free(address);
    }
  }

  private static void checkIsAllocatedAround(Caller caller, int block) {
    int end = block + caller.live.get(block);
    for (int distance : new int[] {-8, -1, 0, 1, 4, 8}) {
      for (int address : new int[] {block + distance, end + distance}) {
        assertEquals(caller.live.containsKey(address), caller.allocator.isAllocated(address));
      }
    }
  }
}
