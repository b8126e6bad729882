package allocgrade.scenario.workload;

import allocgrade.run.Block;
import allocgrade.run.Session;
import allocgrade.scenario.Actions;
import allocgrade.scenario.Scenario;
import allocgrade.scenario.Setting;
import allocgrade.scenario.Settings;
import allocgrade.scenario.Sizes;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.function.Function;

/** Rounds that allocate a batch, then free half of what is live: the newest, or the oldest. */
public final class Ordered implements Scenario {
  public static final Ordered LIFO = new Ordered("lifo", Deque::removeLast);
  public static final Ordered FIFO = new Ordered("fifo", Deque::removeFirst);

  private static final Setting<Integer> ROUNDS = Setting.whole("rounds", 8, 1, 1000);
  private static final Setting<Integer> BLOCKS = Setting.whole("blocks", 24, 1, 2000);
  private static final Setting<Sizes> SIZES = Setting.sizes("1-256");

  private final String name;
  private final Function<Deque<Block>, Block> next;

  private Ordered(String name, Function<Deque<Block>, Block> next) {
    this.name = name;
    this.next = next;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(ROUNDS, BLOCKS, SIZES, Actions.MUST_GRANT);
  }

  @Override
  public void run(Session session, Settings settings) {
    Random random = settings.random();
    Sizes sizes = settings.get(SIZES);
    Deque<Block> live = new ArrayDeque<>();
    for (int left = settings.get(ROUNDS); left > 0; left--) {
      live.addAll(
          Actions.request(
              session,
              Actions.allocation(settings),
              settings.get(BLOCKS),
              () -> sizes.draw(random)));
      for (int keep = left == 1 ? 0 : live.size() / 2; live.size() > keep; ) {
        session.free(next.apply(live));
      }
    }
  }
}
