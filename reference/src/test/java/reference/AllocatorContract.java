package reference;

import static allocgrade.spi.Allocator.NO_MEMORY;
import static org.assertj.core.api.Assertions.assertThat;

import allocgrade.spi.Allocator;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What every model allocator keeps to. The {@link Caller} checks the safety of each answer. */
abstract class AllocatorContract {
  static final Machine LAB_MACHINE = new Machine(1, 42, 1024, 8);

  abstract Allocator create();

  static List<Machine> machines() {
    List<Machine> machines = new ArrayList<>();
    for (int bytes : new int[] {50, 201, 5003, 70_000, 1 << 20, (1 << 30) - 1, Integer.MAX_VALUE}) {
      machines.add(Machine.flat(bytes, 1));
      machines.add(Machine.flat(bytes, 8));
    }
    machines.add(Machine.flat(100_000, 4096));
    machines.add(Machine.flat(Integer.MAX_VALUE, 4096));
    machines.add(LAB_MACHINE);
    machines.add(new Machine(3, 8, 128, 8));
    machines.add(new Machine(5, 7, 100, 16));
    machines.add(new Machine(2, 300, 1, 2));
    machines.add(new Machine(4, 90, 7, 64));
    machines.add(new Machine(40, 1, 37, 32));
    machines.add(new Machine(7, 3, Integer.MAX_VALUE / 21, 4));
    return machines;
  }

  Caller on(Machine machine) {
    return new Caller(create(), machine);
  }

  /** Makes one random call. */
  void step(Caller caller, Random random) {
    if (caller.live.isEmpty() || random.nextInt(100) < 55) {
      caller.allocate(randomSize(caller, random));
    } else {
      caller.free(randomBlock(caller, random));
    }
  }

  static int randomSize(Caller caller, Random random) {
    int scale = random.nextInt(8) == 0 ? 2 : 16 << random.nextInt(6);
    return 1 + random.nextInt(Math.max(8, caller.memory.size() / scale));
  }

  static int randomBlock(Caller caller, Random random) {
    return List.copyOf(caller.live.keySet()).get(random.nextInt(caller.live.size()));
  }

  @Test
  void grantsDistinctBlocksUntilTheMemoryIsFull() {
    assertThat(on(LAB_MACHINE).fill(1000)).hasSizeBetween(40, 43).doesNotHaveDuplicates();
  }

  @ParameterizedTest
  @MethodSource("machines")
  void refusesSizesThatAreNotPositiveOrCannotFit(Machine machine) {
    Caller caller = on(machine);
    caller.allocate(1);
    for (int size : new int[] {0, -1, Integer.MIN_VALUE, Integer.MAX_VALUE}) {
      assertThat(caller.allocate(size)).isEqualTo(NO_MEMORY);
    }
  }

  @Test
  void staysWithinTinyMemories() {
    for (int bytes = 1; bytes <= 80; bytes++) {
      for (int alignment : new int[] {1, 2, 8, 32, 4096}) {
        assertThat(on(Machine.flat(bytes, alignment)).fill(1)).hasSizeLessThanOrEqualTo(bytes);
        assertThat(on(new Machine(2, 3, bytes, alignment)).fill(bytes)).hasSizeLessThan(7);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("machines")
  void agreesWithTheModelOnRandomCalls(Machine machine) {
    Caller caller = on(machine);
    Random random = new Random(machine.bytes());
    for (int i = 0; i < 600; i++) {
      step(caller, random);
    }
    caller.freeAll();
  }
}
