package allocgrade.scenario.check;

import allocgrade.run.Block;
import allocgrade.run.Session;
import allocgrade.scenario.Actions;
import allocgrade.scenario.Scenario;
import allocgrade.scenario.Setting;
import allocgrade.scenario.Settings;
import allocgrade.scenario.Sizes;
import allocgrade.trace.Op;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Asks {@code isAllocated} at, in and beside live and freed blocks, and outside the memory. */
public final class IsAllocated implements Scenario {
  private static final Setting<Sizes> SIZES = Setting.sizes("1-1500 log");

  @Override
  public List<Setting<?>> settings() {
    return List.of(SIZES);
  }

  @Override
  public void run(Session session, Settings settings) {
    Random random = settings.random();
    Sizes sizes = settings.get(SIZES);
    int alignment = session.machine().alignment();
    List<Block> all = new ArrayList<>();
    if (session.machine().moduleBytes() >= 4096) {
      all.addAll(Actions.request(session, Op.MUST_ALLOCATE, 2, () -> Actions.near(40, random)));
    }
    for (int round = 0; round < 3; round++) {
      List<Block> fresh = Actions.request(session, Op.ALLOCATE, 8, () -> sizes.draw(random));
      all.addAll(fresh);
      for (Block block : fresh) {
        IntStream.of(0, 1, alignment, 8, 16, 32, block.size() - 1, block.size(), -1, -4, -8)
            .distinct()
            .forEach(offset -> session.apply(Op.QUERY, block.id(), offset));
      }
      List<Block> live = session.liveBlocks();
      for (int keep = round == 2 ? 0 : live.size() / 2; live.size() > keep; ) {
        session.free(Actions.takeAny(live, random));
      }
      all.forEach(block -> session.apply(Op.QUERY, block.id(), 0));
    }
    int size = session.machine().memoryBytes();
    IntStream.of(0, -1, -8, size / 2, size - 1, size, Integer.MAX_VALUE, Integer.MIN_VALUE)
        .forEach(address -> session.apply(Op.QUERY_ADDRESS, 0, address));
  }
}
