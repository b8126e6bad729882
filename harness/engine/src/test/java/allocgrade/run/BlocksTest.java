package allocgrade.run;

import static org.assertj.core.api.Assertions.assertThat;

import allocgrade.finding.ByteRange;
import allocgrade.plan.MachineSpec;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BlocksTest {
  private static final int SLOT_BYTES = 64;

  private final TreeMap<Integer, Block> live = new TreeMap<>();
  private final Random random = new Random(1);

  /** The memory fills and empties in turn, so that rows of the index split and vanish. */
  @ParameterizedTest
  @CsvSource({"40, 1, 400", "40, 4, 3", "2000, 1, 40", "2000, 5, 900"})
  void knowsTheLiveBlocksAndTheirGapsHoweverSeldomItIsAsked(int slots, int modules, int askEvery) {
    MachineSpec machine = MachineSpec.banked(modules, slots / modules, SLOT_BYTES, 8);
    Blocks blocks = new Blocks(machine);
    for (int operation = 1; operation < 40_000; operation++) {
      boolean filling = operation / (5 * slots) % 2 == 0;
      int address = random.nextInt(slots) * SLOT_BYTES;
      boolean contrary = random.nextInt(200) == 0;
      if (live.containsKey(address) && (!filling || contrary)) {
        blocks.retire(live.remove(address));
      } else if (!live.containsKey(address) && (filling || contrary)) {
        int id = random.nextInt(10) == 0 ? Integer.MAX_VALUE - operation : operation;
        live.put(address, new Block(id, address, 1 + random.nextInt(SLOT_BYTES), operation));
        blocks.add(live.get(address));
      }
      if (random.nextInt(askEvery) == 0) {
        assertAgrees(blocks, machine);
      }
    }
  }

  private void assertAgrees(Blocks blocks, MachineSpec machine) {
    long[] spans =
        live.values().stream().mapToLong(b -> Gaps.span(b.address(), b.size())).toArray();
    assertThat(blocks.index().gaps()).isEqualTo(Gaps.sizes(spans, machine));
    assertThat(blocks.byAddress().equals(live.values().stream().toList())).isTrue();
    assertThat(blocks.index().largestRoom()).isEqualTo(largestRoom(machine));
    int address = random.nextInt(machine.memoryBytes()) & -(random.nextBoolean() ? 1 : SLOT_BYTES);
    assertThat(blocks.index().hasBlockAt(address)).isEqualTo(live.containsKey(address));
    assertThat(blocks.index().gapAround(address)).isEqualTo(gapAround(address, machine));
  }

  private ByteRange gapAround(int address, MachineSpec machine) {
    Map.Entry<Integer, Block> below = live.floorEntry(address);
    Integer above = live.higherKey(address);
    return new ByteRange(
        below == null ? 0 : below.getValue().end(), above == null ? machine.memoryBytes() : above);
  }

  /** Tries a payload at the start of each module, and after each block. */
  private int largestRoom(MachineSpec machine) {
    int largest = 0;
    for (int start = 0; start < machine.memoryBytes(); start += machine.moduleBytes()) {
      int end = start + machine.moduleBytes();
      int at = start;
      for (Block block : live.subMap(start, end).values()) {
        largest = Math.max(largest, block.address() - at);
        at = (block.end() + 7) & -8;
      }
      largest = Math.max(largest, end - at);
    }
    return largest;
  }
}
