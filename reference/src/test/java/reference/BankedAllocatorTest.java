package reference;

import static org.assertj.core.api.Assertions.assertThat;

import allocgrade.spi.Allocator;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import reference.banked.BankedAllocator;

class BankedAllocatorTest extends FullAllocatorContract {
  @Override
  Allocator create() {
    return new BankedAllocator();
  }

  @ParameterizedTest
  @CsvSource({"42, 1", "2345, 3"})
  void activatesBanksOnlyInTheFirstOfFiveRounds(int size, int activations) {
    Caller caller = on(LAB_MACHINE);
    for (int round = 0; round < 5; round++) {
      caller.free(caller.allocate(size));
    }
    assertThat(caller.memory.activations()).isEqualTo(activations);
  }

  @Test
  void letsSmallBlocksShareABank() {
    Caller caller = on(LAB_MACHINE);
    for (int i = 0; i < 20; i++) {
      caller.allocate(42);
    }
    assertThat(caller.memory.activeBanks()).isOne();
  }

  @ParameterizedTest
  @MethodSource("machines")
  void soonKeepsOnlyEachModulesFirstHeaderOnOnceAllIsFreed(Machine machine) {
    Caller caller = on(machine);
    Random random = new Random(2);
    for (int i = 0; i < 300; i++) {
      step(caller, random);
    }
    caller.freeAll();
    for (int idle = 0; idle < 10; idle++) {
      caller.allocate(0);
    }
    int banksPerHeader = machine.bankBytes() >= 100 ? 1 : 1 + 12 / machine.bankBytes() + 1;
    assertThat(caller.memory.activeBanks()).isLessThanOrEqualTo(machine.modules() * banksPerHeader);
  }

  @Test
  void reusesWhatWasFreedLast() {
    Caller caller = on(LAB_MACHINE);
    List<Integer> blocks = caller.fill(600);
    Stream.of(3, 20, 11).map(blocks::get).forEach(caller::free);
    assertThat(Stream.of(600, 600, 600).map(caller::allocate))
        .containsExactly(blocks.get(11), blocks.get(20), blocks.get(3));
  }

  @Test
  void usesEveryModule() {
    Machine machine = new Machine(3, 8, 128, 8);
    assertThat(on(machine).fill(100).stream().map(block -> block / machine.moduleBytes()))
        .containsOnly(0, 1, 2);
  }
}
