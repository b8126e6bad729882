package allocgrade.shrink;

import allocgrade.plan.MachineSpec;
import allocgrade.run.Block;
import allocgrade.trace.Op;
import allocgrade.trace.Operation;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** The ways to make a candidate smaller. Each offers its tries to the smallest failure so far. */
final class Passes {
  /** Only a bug that needs a full memory gets less: else it would show how init copes. */
  private static final int MIN_MEMORY_BYTES = 256;

  private static final int MAX_OPERATIONS_REFITTED = 24;

  private final SmallestFailure search;

  Passes(SmallestFailure search) {
    this.search = search;
  }

  /** Runs all passes until none helps or the budget is spent; then on a tiny memory, if allowed. */
  void runAll(boolean tinyMemory) {
    dropRefusals();
    repeat(MIN_MEMORY_BYTES);
    findThresholds();
    if (tinyMemory && needsAFullMemory()) {
      repeat(1);
    }
  }

  private void repeat(int minMemoryBytes) {
    Candidate before;
    do {
      before = best();
      dropBlocks();
      lowerMemory();
      dropOperations();
      fuseAllocations();
      if (needsAFullMemory()) {
        new MemoryPasses(search, minMemoryBytes).runAll();
      }
      lowerSizes();
    } while (search.isOpen() && !best().equals(before));
  }

  /** Tells whether a few requests add up to so much that the end of a flat memory may matter. */
  private boolean needsAFullMemory() {
    Candidate best = best();
    return size() <= MAX_OPERATIONS_REFITTED
        && !best.machine().banked()
        && !best.endsInDemand()
        && best.sizes().count() > 1
        && best.sizes().asLongStream().sum() > best.machine().memoryBytes() / 2;
  }

  /** A request that was refused seldom matters, and would count as pressure on the memory. */
  private void dropRefusals() {
    List<Operation> all = best().operations();
    IntStream kept =
        IntStream.range(0, size())
            .filter(
                i -> i == size() - 1 || !all.get(i).op().allocates() || search.grant(i) != null);
    search.offer(best().with(kept.mapToObj(all::get).toList()));
  }

  /** Drops whole blocks, with all that is done to them: many at a time, then fewer. */
  private void dropBlocks() {
    for (int chunk = Integer.highestOneBit(blockCount());
        chunk >= 1 && search.isOpen();
        chunk /= 2) {
      int misses = 0;
      for (int end = blockCount();
          end > 0 && search.isOpen();
          end = Math.min(end - chunk, blockCount())) {
        int to = end;
        int from = end - chunk;
        Candidate best = best();
        // Dropping a block's request is enough: tidying drops the rest.
        List<Operation> rest =
            best.operations().stream()
                .filter(o -> !o.op().allocates() || o.id() < from || o.id() >= to)
                .toList();
        misses = search.offer(best.with(rest)) ? 0 : misses + 1;
        if (misses == 12) {
          return; // The blocks are there to fill the memory, which other passes deal with.
        }
      }
    }
  }

  private void dropOperations() {
    for (int chunk = Integer.highestOneBit(size() / 2 + 1); chunk >= 1; chunk /= 2) {
      if (size() / chunk > 40) {
        return;
      }
      for (int end = size(); end > 0 && search.isOpen(); end = Math.min(end - chunk, size())) {
        search.offer(best().without(Math.max(0, end - chunk), end));
      }
    }
  }

  /** Tries small machines first, with the trace as it is and with its largest size refitted. */
  private void lowerMemory() {
    Candidate best = best();
    if (best.endsInDemand()) {
      return;
    }
    int largest = best.sizes().max().orElse(0);
    boolean refit =
        largest > best.machine().moduleBytes() / 4 && largest <= best.machine().moduleBytes();
    for (MachineSpec machine : smallerMachines(best.machine())) {
      Candidate moved = new Candidate(machine, best.operations());
      if (!search.isOpen()
          || search.offer(moved)
          || (refit && search.offer(moved.resized(largest, search.largestGrant(machine))))) {
        return;
      }
    }
  }

  private static List<MachineSpec> smallerMachines(MachineSpec machine) {
    List<MachineSpec> smaller = new ArrayList<>();
    if (machine.banked()) {
      for (int modules : new TreeSet<>(List.of(1, Math.min(2, machine.modules())))) {
        for (long banks = 2; banks < machine.banksPerModule(); banks *= 2) {
          smaller.add(machine.bankedOf(modules, (int) banks));
        }
        smaller.add(machine.bankedOf(modules, machine.banksPerModule()));
      }
    } else if (!machine.hasBreak()) {
      // Behind a break, less memory moves no block. It would only bring on the bugs of a full heap.
      for (long bytes = MIN_MEMORY_BYTES; bytes < machine.memoryBytes(); bytes *= 2) {
        smaller.add(machine.flatOf((int) bytes));
        // Some bugs need the ragged end of the memory.
        if (machine.memoryBytes() % 64 != 0) {
          smaller.add(machine.flatOf((int) bytes + machine.memoryBytes() % 64));
        }
      }
    }
    smaller.removeIf(other -> other.memoryBytes() >= machine.memoryBytes());
    return smaller;
  }

  /** Replaces a row of requests by one that spans the same bytes, which keeps the layout. */
  private void fuseAllocations() {
    for (int chunk = Integer.highestOneBit(size()); chunk >= 2; chunk /= 2) {
      for (int start = 0; start + chunk < size() && search.isOpen(); ) {
        if (!fuse(start, start + chunk)) {
          start += Math.max(1, chunk / 2);
        }
      }
    }
  }

  private boolean fuse(int start, int end) {
    List<Operation> operations = best().operations();
    long low = Long.MAX_VALUE;
    long high = 0;
    for (int i = start; i < end; i++) {
      Block block = search.grant(i);
      if (block == null || !operations.get(i).op().allocates()) {
        return false;
      }
      low = Math.min(low, block.address());
      high = Math.max(high, block.end());
    }
    Operation fused = new Operation(Op.ALLOCATE, operations.get(start).id(), (int) (high - low));
    return search.offer(best().replacing(start, fused).without(start + 1, end));
  }

  /** Lowers all requests of one size together, as a check may need them equal; then each alone. */
  private void lowerSizes() {
    for (int size : distinctSizes()) {
      Candidate best = best();
      lower(size, smaller -> best.resized(size, smaller));
    }
    for (int i = 0; i < size() && size() <= 16; i++) {
      Candidate best = best();
      Operation operation = best.operations().get(i);
      int index = i;
      if (operation.op().hasSize() && best.sizes().distinct().count() < best.sizes().count()) {
        lower(operation.value(), smaller -> best.replacing(index, operation.withValue(smaller)));
      }
    }
  }

  /** Tries round sizes from the smallest up, and those with the same remainder by 8. */
  private void lower(int size, IntFunction<Candidate> withSize) {
    if (size > best().machine().moduleBytes()) {
      return; // The very point of such a size is that it is too large.
    }
    if (size > 1 && search.offer(withSize.apply(1))) {
      return;
    }
    for (long round = 8; round < size && search.isOpen(); round *= round < 64 ? 2 : 4) {
      int ragged = (int) round + size % 8;
      if (search.offer(withSize.apply((int) round))
          || (ragged < size && search.offer(withSize.apply(ragged)))) {
        return;
      }
    }
  }

  /** Bisects each size that is left, since the least one that fails is often a clue to the bug. */
  private void findThresholds() {
    for (int size : distinctSizes()) {
      Candidate best = best();
      if (size <= best.machine().moduleBytes()) {
        for (int passing = 1, failing = size; failing - passing > 1 && search.isOpen(); ) {
          int middle = passing + (failing - passing) / 2;
          if (search.offer(best.resized(size, middle))) {
            failing = middle;
          } else {
            passing = middle;
          }
        }
      }
    }
  }

  private int[] distinctSizes() {
    return best().sizes().filter(size -> size > 1).distinct().limit(16).toArray();
  }

  private Candidate best() {
    return search.best();
  }

  private int size() {
    return best().operations().size();
  }

  private int blockCount() {
    return (int) best().operations().stream().filter(o -> o.op().allocates()).count();
  }
}
