package allocgrade.run;

import static java.util.Objects.requireNonNull;

import allocgrade.finding.Finding;
import allocgrade.finding.FindingKind;
import allocgrade.meter.SideState;
import allocgrade.meter.SideStatePeak;
import allocgrade.meter.Violation;
import allocgrade.plan.MachineSpec;
import allocgrade.spi.Hole;
import allocgrade.spi.Policy;
import allocgrade.trace.Op;
import allocgrade.trace.Operations;
import allocgrade.trace.Policies;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What a scenario drives an allocator through. Everything that it does is recorded as a trace, so
 * that a failure can be shrunk. Any method may throw a {@link Violation}: let it pass.
 */
public final class Session {
  private final Runner runner;
  private final MachineSpec machine;
  private final @Nullable Policy policy;
  private final Recorder recorder;
  private final Map<String, Double> measures = new TreeMap<>();
  private final Map<String, List<Double>> series = new TreeMap<>();

  /**
   * Made once: with the quick JIT compiler alone, making a lambda costs as much as an operation.
   */
  private final Supplier<SideState> readSideState = this::sideState;

  private Heap heap;
  private boolean started;
  private boolean listOrder;
  private List<Hole> lastHoles = List.of();
  private int nextId;
  private @Nullable SideStatePeak sideState;

  Session(Runner runner, MachineSpec machine, @Nullable Policy policy, Recorder recorder) {
    this.runner = runner;
    this.machine = machine;
    this.policy = policy;
    this.recorder = recorder;
    heap = runner.newHeap(machine);
  }

  /** Starts over with a fresh allocator and memory. What the scenario itself measured is kept. */
  public void restart() {
    if (started) {
      heap = runner.newHeap(machine);
      nextId = 0;
    }
    started = true;
    recorder.restart();
    recorder.before(heap);
    heap.init();
    recorder.after(heap, heap.log, null);
    if (policy != null) {
      usePolicy(policy);
    }
    if (listOrder) {
      acceptListOrder();
    }
  }

  /** Lets first fit follow the order of a free list, also after a restart. */
  public void acceptListOrder() {
    listOrder = true;
    apply(Op.LIST_ORDER, 0, 0);
  }

  Heap heap() {
    return heap;
  }

  /** Returns the largest payload that an allocator with no overhead could place now. */
  public int largestRoom() {
    return heap.blocks.index().largestRoom();
  }

  public MachineSpec machine() {
    return machine;
  }

  /** Returns the counts since the last start. */
  public RunCounters counters() {
    return heap.counters;
  }

  /** Asks for a block, and returns it, or null if it is refused. */
  public @Nullable Block allocate(int size) {
    return request(Op.ALLOCATE, size);
  }

  /** Asks for a block that so plainly fits that a refusal is a failure. */
  public Block require(int size) {
    return requireNonNull(request(Op.MUST_ALLOCATE, size));
  }

  /** Makes a request of any kind that {@linkplain Op#allocates allocates}, under a new id. */
  public @Nullable Block request(Op op, int value) {
    return apply(op, nextId++, value);
  }

  /**
   * Fills with blocks of {@code most} bytes, then of half that, and so on down to {@code least}.
   */
  public void fillUp(int most, int least) {
    for (int size = most; size >= least; ) {
      if (allocate(size) == null) {
        size /= 2;
      }
    }
  }

  /** Resizes a block, and returns it as it is afterwards: the old one if that was refused. */
  public Block reallocate(Op op, Block block, int size) {
    Block resized = apply(op, block.id(), size);
    return resized == null ? block : resized;
  }

  public void free(Block block) {
    apply(Op.FREE, block.id(), 0);
  }

  public void touch(Block block) {
    apply(Op.TOUCH, block.id(), 0);
  }

  /** Reads and checks the hole map. */
  public List<Hole> holes() {
    apply(Op.HOLE_MAP, 0, 0);
    return lastHoles;
  }

  /** Checks the allocator's counts against the gaps, then returns its count for this size. */
  public int countFragments(int size) {
    apply(Op.COUNT_GAPS, 0, 0);
    return heap.calls.countFragments(size);
  }

  public void usePolicy(Policy newPolicy) {
    apply(Op.POLICY, 0, Policies.code(newPolicy));
  }

  /** Returns the live blocks by rising address. */
  public List<Block> liveBlocks() {
    return heap.blocks.byAddress();
  }

  /** Returns the sizes of the gaps between live blocks that are wide enough to be holes. */
  public List<Integer> gaps() {
    return Arrays.stream(heap.blocks.index().gaps()).boxed().toList();
  }

  public SideState sideState() {
    return heap.calls.sideState();
  }

  /** Has side state read after each operation from now on. */
  public void watch(@Nullable SideStatePeak peak) {
    sideState = peak;
  }

  /**
   * Finds the largest request that a fresh allocator grants; 0 if it grants none. It must come
   * first in a scenario, since it restarts the session.
   */
  public int largestGrant() {
    Integer known = runner.largestGrants().get(machine);
    if (known != null && policy == null) {
      return known;
    }
    int granted = 0;
    for (long refused = machine.moduleBytes() + 1L; refused - granted > 1; ) {
      int size = (int) ((granted + refused) / 2);
      if (allocate(size) == null) {
        refused = size;
      } else {
        granted = size;
        restart();
      }
    }
    restart();
    if (policy == null) {
      runner.largestGrants().put(machine, granted);
    }
    return granted;
  }

  /** Adds a measure of the scenario's own. */
  public void record(Measure measure, double value) {
    measures.put(measure.name(), Double.isFinite(value) ? value : 0);
  }

  /** Adds a list of numbers, such as a histogram. */
  public void record(String name, List<Double> values) {
    series.put(name, List.copyOf(values));
  }

  /** Returns a failure of the scenario's own for throwing, pointing at an SPI method. */
  public Violation fail(String spiMethod, Finding finding) {
    return heap.calls.blame(spiMethod, finding, null);
  }

  public void replay(Operations trace) {
    recorder.expect(heap.log.size() + trace.size());

    trace.forEach((op, id, value) -> apply(op, id, value));
  }

  /**
   * Carries out one operation, and returns the block that it was granted, if any. An operation on a
   * block that is not live, because its request was refused, does nothing.
   */
  public @Nullable Block apply(Op op, int id, int value) {
    heap.log.add(op, id, value);
    heap.damageTracker.beginOperation(heap.log.size());
    Block granted = null;
    if (op.allocates()) {
      int size = op == Op.LARGEST_HOLE ? largestHolePlus(value) : value;
      granted = heap.allocate(op, id, size);
    } else if (op.hasId()) {
      granted = applyToBlock(op, id, value);
    } else {
      applyToHeap(op, value);
    }
    if (sideState != null) {
      sideState.afterOperation(readSideState);
    }
    recorder.after(heap, heap.log, granted);
    return granted;
  }

  private @Nullable Block applyToBlock(Op op, int id, int value) {
    Block block = op == Op.QUERY ? heap.blocks.latest(id) : heap.blocks.live(id);
    if (block == null) {
      return null;
    }
    if (op.hasSize()) {
      return heap.reallocate(op, block, value);
    }
    if (op == Op.FREE || (op == Op.FREE_IF && heap.blocks.live(value) != null)) {
      heap.free(block);
    } else if (op == Op.TOUCH) {
      heap.machine.banks().tick();
    } else if (op == Op.QUERY) {
      heap.queries.query(block.address() + value);
    }
    return null;
  }

  private void applyToHeap(Op op, int value) {
    switch (op) {
      case HOLE_MAP -> {
        lastHoles = heap.holes.read();
        recorder.holeMap(lastHoles);
      }
      case COUNT_FRAGMENTS -> heap.holes.count();
      case COUNT_GAPS -> heap.holes.countGaps();
      case QUERY_ADDRESS -> heap.queries.query(value);
      case POLICY -> heap.policy.use(Policies.of(value));
      case LIST_ORDER -> heap.policy.acceptListOrder();
      case BANKS_REUSED -> heap.bankUse.judgeReuse();
      case BANKS_SHARED -> heap.bankUse.judgeSharing();
      case BANKS_OFF -> heap.bankUse.emptiedBanks().ifPresent(this::idleThenJudge);
      default -> throw new IllegalArgumentException(op + " is about a block");
    }
  }

  private int largestHolePlus(int extra) {
    long largest = heap.holes.read().stream().mapToInt(Hole::size).max().orElse(0);
    return (int) Math.max(1, Math.min(Integer.MAX_VALUE, largest + extra));
  }

  private void idleThenJudge(BitSet emptied) {
    for (int round = 0; round < BankAudit.IDLE_ROUNDS; round++) {
      heap.log.idled(2);
      Block block = heap.allocate(Op.ALLOCATE, Integer.MAX_VALUE, 1);
      if (block != null) {
        heap.free(block);
      }
    }
    heap.bankUse.judgeSwitchedOff(emptied);
  }

  Outcome outcome(@Nullable Violation violation) {
    Fault failure = violation == null ? null : heap.damageTracker.explain(violation);
    Fault warning = heap.damageTracker.warning();
    if (failure != null && failure.finding().kind() == FindingKind.UNINITIALISED_READ) {
      warning = null;
    }
    recorder.finish(heap, heap.log, failure, warning);
    Map<String, Double> all = recorder.isVerdictOnly() ? new TreeMap<>() : heap.counters.values();
    all.putAll(measures);
    return new Outcome(
        machine, failure, warning, heap.log, all, series, recorder, heap.machine.accesses());
  }
}
