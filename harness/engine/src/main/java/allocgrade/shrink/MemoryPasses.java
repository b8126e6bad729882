package allocgrade.shrink;

import allocgrade.plan.MachineSpec;
import allocgrade.run.Block;
import java.util.stream.IntStream;

/** Shrinks the sizes and a flat memory together, so that a full memory stays full. */
record MemoryPasses(SmallestFailure search, int minMemoryBytes) {
  void runAll() {
    boolean halved = true;
    while (halved) {
      halved = halve();
    }
    int alignment = search.best().machine().alignment();
    for (int size : search.best().sizes().filter(size -> size > 1).distinct().toArray()) {
      // Coarser grains leave room for a least block, and keep the size's remainder.
      for (int grain : new int[] {alignment, Math.max(alignment, 16), Math.max(alignment, 128)}) {
        int cut = (size - Math.max(1, grain / 2)) / grain * grain;
        if (cut > 0 && cut(size, cut)) {
          break;
        }
      }
    }
    for (int i = search.best().operations().size() - 2; i >= 0; i--) {
      drop(i);
    }
  }

  private boolean halve() {
    Candidate best = search.best();
    return offer(
        best.map(
            o -> o.op().hasSize() && o.value() > 1 ? o.withValue(o.value() - o.value() / 2) : o),
        best.machine().memoryBytes() / 2);
  }

  /** Tries it as if all requests of this size were live at once, then fewer of them. */
  private boolean cut(int size, int cut) {
    Candidate best = search.best();
    for (long live = best.sizes().filter(other -> other == size).count(); live > 0; live--) {
      if (offer(refitted(best.resized(size, size - cut), live * cut), live * cut)) {
        return true;
      }
    }
    return false;
  }

  /** Drops a request, and the memory up to the next block. */
  private void drop(int index) {
    Candidate best = search.best();
    Block block = index < best.operations().size() ? search.grant(index) : null;
    if (block != null) {
      long span =
          IntStream.range(0, best.operations().size())
              .mapToObj(search::grant)
              .filter(other -> other != null && other.address() > block.address())
              .mapToLong(other -> other.address() - block.address())
              .min()
              .orElse(block.size());
      offer(refitted(best.without(index, index + 1), span), span);
    }
  }

  /** A request for nearly all of the memory has to shrink with it. */
  private static Candidate refitted(Candidate candidate, long lessBytes) {
    int most = candidate.sizes().max().orElse(0);
    return most > Math.max(lessBytes, candidate.machine().memoryBytes() - lessBytes)
        ? candidate.resized(most, (int) (most - lessBytes))
        : candidate;
  }

  private boolean offer(Candidate candidate, long lessBytes) {
    MachineSpec machine = candidate.machine();
    long bytes = machine.memoryBytes() - lessBytes;
    return bytes >= minMemoryBytes
        && !machine.hasBreak()
        && search.offerWhole(new Candidate(machine.flatOf((int) bytes), candidate.operations()));
  }
}
