package allocgrade.scenario.check;

import allocgrade.finding.FindingKind;
import allocgrade.finding.Rule;
import allocgrade.io.Decimals;
import allocgrade.plan.MachineSpec;
import allocgrade.run.Block;
import allocgrade.run.Measure;
import allocgrade.run.Session;
import allocgrade.scenario.Actions;
import allocgrade.scenario.Scenario;
import allocgrade.scenario.Setting;
import allocgrade.scenario.Settings;
import allocgrade.scenario.Sizes;
import allocgrade.trace.Op;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntSupplier;

/**
 * Fills the memory until the first refusal and frees it all; the same requests must then be granted
 * again. It measures the first fill, as a mean over several draws of the sizes.
 */
public final class Refill implements Scenario {
  private static final Setting<Sizes> SIZES = Setting.sizes("8-24");
  private static final Setting<Integer> DRAWS = Setting.whole("draws", 1, 1, 1000);
  private static final Measure EFFICIENCY = Measure.share("efficiency");
  private static final Measure SHARE_OF_IDEAL = Measure.share("share-of-ideal");
  private static final Rule FILL_AGAIN =
      new Rule(
          FindingKind.LOST_MEMORY,
          "Once every block has been freed, the same requests must fill as much as before.",
          "An emptied memory should look just as it did after init. Look for neighbours that stay"
              + " apart, and for leftovers too small to split off that no block owns.");

  @Override
  public List<Setting<?>> settings() {
    return List.of(SIZES, DRAWS);
  }

  @Override
  public List<Measure> measures() {
    return List.of(EFFICIENCY, SHARE_OF_IDEAL);
  }

  @Override
  public Optional<String> objection(MachineSpec machine, Settings settings) {
    return Actions.needsBytes(machine, settings.get(SIZES).most())
        .or(() -> Actions.fillable(machine, settings.get(SIZES).mean()));
  }

  @Override
  public void run(Session session, Settings settings) {
    Random random = settings.random();
    Sizes sizes = settings.get(SIZES);
    int draws = settings.get(DRAWS);
    int memoryBytes = session.machine().memoryBytes();
    long bytes = 0;
    double sharesOfIdeal = 0;
    for (int draw = 0; draw < draws; draw++) {
      if (draw > 0) {
        session.restart();
      }
      // A generator for each draw gives every allocator the same requests, wherever it stops.
      long seed = random.nextLong();
      int largest = Actions.proveLargest(session);
      List<Block> blocks = Actions.fill(session, requests(sizes, seed));
      bytes += session.counters().liveBytes();
      sharesOfIdeal += (double) blocks.size() / idealBlocks(memoryBytes, requests(sizes, seed));
      Actions.freeInAnyOrder(session, blocks, new Random(~seed));
      // An allocator that merges lazily does so now, and starts both fills alike.
      Actions.requestAndFree(session, Op.ALLOCATE, largest);
      fillAgain(session, blocks, largest);
    }
    session.record(EFFICIENCY, (double) bytes / draws / memoryBytes);
    session.record(SHARE_OF_IDEAL, sharesOfIdeal / draws);
  }

  private static IntSupplier requests(Sizes sizes, long seed) {
    Random random = new Random(seed);
    return () -> sizes.draw(random);
  }

  /** Counts the requests that an allocator without overhead would grant. */
  private static int idealBlocks(int memoryBytes, IntSupplier requests) {
    int blocks = 0;
    for (long used = requests.getAsInt(); used <= memoryBytes; used += requests.getAsInt()) {
      blocks++;
    }
    return blocks;
  }

  private static void fillAgain(Session session, List<Block> first, int largest) {
    for (int granted = 0; granted < first.size(); granted++) {
      int size = first.get(granted).size();
      if (session.request(Op.AGAIN, size) == null) {
        // If this is refused too, the loss has a reproducer.
        session.liveBlocks().forEach(session::free);
        session.request(Op.AGAIN, largest);
        throw session.fail(
            "free",
            FILL_AGAIN.broken(
                "A fresh memory granted "
                    + Decimals.count(first.size(), "request")
                    + ". With all of them freed and made again, number "
                    + (granted + 1)
                    + ", for "
                    + Decimals.count(size, "byte")
                    + ", was refused.",
                Decimals.count(first.size(), "block"),
                Decimals.count(granted, "block")));
      }
    }
  }
}
