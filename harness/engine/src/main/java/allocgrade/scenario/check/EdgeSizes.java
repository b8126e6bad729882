package allocgrade.scenario.check;

import allocgrade.plan.MachineSpec;
import allocgrade.run.Session;
import allocgrade.scenario.Actions;
import allocgrade.scenario.Scenario;
import allocgrade.scenario.Settings;
import allocgrade.trace.Op;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;

/** Sizes that must be refused, sizes around the memory's own, and sizes around powers of two. */
public final class EdgeSizes implements Scenario {
  /** Returns sizes that no allocator may grant, among them all that overflow when rounded. */
  static IntStream impossible(MachineSpec machine) {
    int beyond = (int) Math.min(Integer.MAX_VALUE, machine.moduleBytes() + 1L);
    IntStream huge =
        IntStream.of(0, 1, 3, 7, 8, 15, 16, 31, 64, 4095).map(less -> Integer.MAX_VALUE - less);
    return IntStream.concat(
            IntStream.of(0, -1, -8, Integer.MIN_VALUE, beyond, 1 << 30, (1 << 29) + 8), huge)
        .filter(size -> size <= 0 || size > machine.moduleBytes());
  }

  @Override
  public void run(Session session, Settings settings) {
    int moduleBytes = session.machine().moduleBytes();
    impossible(session.machine()).forEach(session::allocate);
    for (int less = 0; less <= 64 && less < moduleBytes; less += less < 16 ? 1 : 8) {
      int size = moduleBytes - less;
      Actions.requestAndFree(session, Op.ALLOCATE, size);
    }
    for (int size = 1; size <= 17; size++) {
      session.allocate(size);
    }
    for (long power = 32; power <= Math.min(moduleBytes / 4, 1 << 20); power *= 2) {
      Iterator<Integer> around = List.of((int) power - 1, (int) power, (int) power + 1).iterator();
      Actions.request(session, Op.ALLOCATE, 3, around::next).forEach(session::free);
    }
    impossible(session.machine()).forEach(session::allocate);
    session.liveBlocks().forEach(session::free);
  }
}
