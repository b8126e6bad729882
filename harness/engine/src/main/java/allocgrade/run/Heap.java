package allocgrade.run;

import allocgrade.machine.Banks;
import allocgrade.machine.Machine;
import allocgrade.meter.Budgets;
import allocgrade.meter.Subject;
import allocgrade.plan.BankTiming;
import allocgrade.plan.MachineSpec;
import allocgrade.spi.Allocator;
import allocgrade.trace.Op;
import org.jspecify.annotations.Nullable;

/**
 * One allocator instance on one machine. It carries out requests and frees, has each answer judged,
 * and ticks the virtual clock. Any method may throw a {@link Violation}, which ends the run.
 */
final class Heap {
  final Machine machine;
  final Blocks blocks;
  final Calls calls;
  final DamageTracker damageTracker;
  final RunCounters counters;
  final HoleAudit holes;
  final QueryAudit queries;
  final PolicyAudit policy;
  final BankAudit bankUse;
  private final PlacementAudit placement;
  private final RefusalAudit room;
  private final Banks banks;

  Heap(Subject subject, MachineSpec spec, Budgets budgets, BankTiming timing) {
    blocks = new Blocks(spec);
    damageTracker = new DamageTracker(subject, blocks);
    machine = new Machine(spec, timing, subject.meter(), damageTracker);
    banks = machine.banks();
    calls = new Calls(subject, budgets, spec);
    counters = new RunCounters(machine, blocks, subject.meter());
    placement = new PlacementAudit(machine, blocks, calls);
    room = new RefusalAudit(machine, blocks, calls);
    holes = new HoleAudit(machine, blocks, calls);
    queries = new QueryAudit(blocks, calls);
    policy = new PolicyAudit(spec, blocks, calls);
    bankUse = new BankAudit(machine, blocks, calls);
  }

  void init() {
    banks.tick();
    calls.init(machine.memory());
    banks.tick();
    bankUse.initialised();
  }

  @Nullable Block allocate(Op op, int id, int size, int operation) {
    int address = calls.allocate(size);
    banks.tick();
    if (address == Allocator.NO_MEMORY) {
      holes.refused(size);
      refuse(op, size);
      return null;
    }
    placement.judge(address, size);
    Block block = new Block(id, address, size, operation);
    holes.granted(block);
    admit(op, block);
    return block;
  }

  /** Returns the new block, or null if the request was refused and the old block stays. */
  @Nullable Block reallocate(Op op, Block old, int size, int operation) {
    holes.heapChanged();
    machine.takeBack(old.address(), old.end());
    machine.forgetClobbering(old.address(), old.end());
    int address = calls.reallocate(old.address(), size);
    banks.tick();
    if (address == Allocator.NO_MEMORY) {
      placement.judgeKept(old, old.address(), old.size(), "refused to resize");
      machine.handOut(old.address(), old.end());
      machine.forgetClobbering(old.address(), old.end());
      refuse(op, size);
      return null;
    }
    blocks.retire(old);
    placement.judge(address, size);
    int kept = Math.min(old.size(), size);
    placement.judgeKept(old, address, kept, address == old.address() ? "resized" : "moved");
    Block block = new Block(old.id(), address, size, operation);
    admit(op, block);
    machine.forgetClobbering(address, address + kept);
    return block;
  }

  void free(Block block) {
    holes.heapChanged();
    blocks.retire(block);
    machine.takeBack(block.address(), block.end());
    banks.tick();
    calls.free(block.address());
    banks.tick();
    counters.countFree();
    room.freed(block);
    policy.freed(block);
  }

  private void admit(Op op, Block block) {
    policy.granted(op, block);
    room.granted(op, block);
    bankUse.granted(block);
    machine.handOut(block.address(), block.end());
    blocks.add(block);
    counters.countGrant(block);
    banks.tick();
  }

  private void refuse(Op op, int size) {
    counters.countRefusal(size);
    policy.refused();
    room.refused(op, size);
  }
}
