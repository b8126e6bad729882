package allocgrade.run;

import static org.assertj.core.api.Assertions.assertThat;

import allocgrade.plan.MachineSpec;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

class BlocksTest {
  private static final int SLOTS = 40;
  private static final int SLOT_BYTES = 64;

  @Test
  void knowsTheLiveBlocksAndTheirGapsHoweverSeldomItIsAsked() {
    MachineSpec machine = MachineSpec.flat(SLOTS * SLOT_BYTES, 8);
    Blocks blocks = new Blocks(machine);
    TreeMap<Integer, Block> live = new TreeMap<>();
    Random random = new Random(1);
    for (int operation = 1; operation < 30_000; operation++) {
      int address = random.nextInt(SLOTS) * SLOT_BYTES;
      if (live.containsKey(address)) {
        blocks.retire(live.remove(address));
      } else {
        int id = random.nextInt(10) == 0 ? Integer.MAX_VALUE - operation : operation;
        live.put(address, new Block(id, address, 1 + random.nextInt(SLOT_BYTES), operation));
        blocks.add(live.get(address));
      }
      if (random.nextInt(400) == 0) {
        long[] spans =
            live.values().stream().mapToLong(b -> Gaps.span(b.address(), b.size())).toArray();
        assertThat(blocks.gaps()).isEqualTo(Gaps.sizes(spans, machine));
        assertThat(blocks.byAddress()).containsExactlyElementsOf(live.values());
        assertThat(blocks.index().toList()).containsExactlyElementsOf(live.values());
      }
    }
  }
}
