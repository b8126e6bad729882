package allocgrade.scenario;

import allocgrade.run.Block;
import allocgrade.run.Session;
import allocgrade.trace.Op;
import java.util.List;
import java.util.Random;

/** Fills the memory with equal blocks; whatever is freed must then be granted again. */
final class Reuse implements Scenario {
  private static final Setting<Integer> SIZE = Setting.whole("size", 200, 1, Integer.MAX_VALUE);

  @Override
  public String name() {
    return "reuse";
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(SIZE);
  }

  @Override
  public void run(Session session, Settings settings) {
    Random random = settings.random();
    int size = settings.get(SIZE);
    Moves.fill(session, () -> size);
    for (int percent : new int[] {10, 50, 100, 100}) {
      List<Block> live = session.liveBlocks();
      int count = (int) ((live.size() * (long) percent + 99) / 100);
      for (int i = 0; i < count; i++) {
        session.free(Moves.takeAny(live, random));
      }
      Moves.request(session, Op.AGAIN, count, () -> size);
    }
  }
}
