package allocgrade.run;

import allocgrade.finding.Edge;
import allocgrade.finding.FindingKind;
import allocgrade.machine.Banks;
import allocgrade.machine.Machine;
import allocgrade.meter.Budgets;
import allocgrade.meter.Subject;
import allocgrade.meter.Violation;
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
  /** Under this size, a third of a block is no smaller than the block. */
  private static final int MIN_BYTES_FOR_A_THIRD = 64;

  final OperationLog log = new OperationLog();
  final Subject subject;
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
  private final Allowances allowances;
  private int lastAnswer;

  Heap(
      Subject subject,
      MachineSpec spec,
      Budgets budgets,
      BankTiming timing,
      Allowances allowances) {
    this.subject = subject;
    this.allowances = allowances;
    blocks = new Blocks(spec);
    damageTracker = new DamageTracker(subject, blocks, spec.zeroed());
    machine = new Machine(spec, timing, subject.meter(), damageTracker);
    banks = machine.banks();
    WrongAnswer whenFull = allowances.whenFull();
    calls =
        new Calls(
            subject,
            budgets,
            machine,
            whenFull != null && whenFull.kind() == FindingKind.STEP_LIMIT);
    counters = new RunCounters(machine, blocks, subject.meter());
    placement = new PlacementAudit(machine, blocks, calls);
    room = new RefusalAudit(machine, blocks, calls);
    holes = new HoleAudit(machine, blocks, calls);
    queries = new QueryAudit(blocks, calls);
    policy = new PolicyAudit(spec, blocks, calls, allowances.goodFit());
    bankUse = new BankAudit(machine, blocks, calls);
  }

  void init() {
    banks.tick();
    calls.init(machine.memory());
    banks.tick();
    bankUse.initialised();
  }

  @Nullable Block allocate(Op op, int id, int size) {
    int asked = size;
    int address = ask(size);
    if (address == Allocator.NO_MEMORY && mayPassOver(op, size)) {
      if (size < MIN_BYTES_FOR_A_THIRD || op == Op.ALLOCATE) {
        holes.heapChanged();
        refuse(Op.ALLOCATE, size);
        return null;
      }
      asked = size / 3;
      address = ask(asked);
    }
    if (address == Allocator.NO_MEMORY) {
      holes.refused(size);
      refuse(op, size);
      return null;
    }
    Block block = new Block(id, address, asked, log.size());
    holes.granted(block);
    admit(op, block, size);
    return block;
  }

  /** Tells whether there is a hole of just this size, which the allocator need not take for it. */
  private boolean mayPassOver(Op op, int size) {
    return (op == Op.REUSED || allowances.goodFit())
        && (room.isOwed(op, size) || holes.lists(size));
  }

  /** Returns a sound address or a refusal. */
  private int ask(int size) {
    int address = avoids(size) ? Allocator.NO_MEMORY : askOverlookingSlip(size);
    banks.tick();
    return address;
  }

  private int askOverlookingSlip(int size) {
    WrongAnswer slip = allowances.whenFull();
    lastAnswer = Allocator.NO_MEMORY;
    try {
      lastAnswer = calls.allocate(size);
      if (lastAnswer == Allocator.NO_MEMORY) {
        return lastAnswer;
      }
      if (slip == null || !slip.isReturned(lastAnswer, calls.returnSite())) {
        placement.judge(lastAnswer, size);
        return lastAnswer;
      }
    } catch (Violation violation) {
      if (slip == null || !slip.isSameAs(describe(violation)) || !calls.forgive()) {
        throw violation;
      }
    }
    log.stepAround();
    return Allocator.NO_MEMORY;
  }

  /** Describes how the last request went wrong. */
  WrongAnswer describe(Violation violation) {
    return new WrongAnswer(violation.finding().kind(), calls.locate(violation), lastAnswer, false);
  }

  private boolean avoids(int size) {
    Edge edge = Edge.ofSize(size, machine.spec().moduleBytes());
    if (edge == null) {
      return false;
    }
    log.met(edge);
    if (allowances.avoided().contains(edge)) {
      log.stepAround();
      return true;
    }
    return false;
  }

  /** Returns the new block, or null if the request was refused and the old block stays. */
  @Nullable Block reallocate(Op op, Block old, int size) {
    if (avoids(size)) {
      return null;
    }
    // reallocate would act on its own wrong answer, which cannot be overlooked afterwards.
    if (allowances.avoided().contains(Edge.FULL_MEMORY)
        && op == Op.REALLOCATE
        && blocks.index().largestRoom() < 3L * size + 256) {
      log.stepAround();
      return null;
    }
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
    Block block = new Block(old.id(), address, size, log.size());
    admit(op, block, size);
    machine.forgetClobbering(address, address + kept);
    return block;
  }

  void free(Block block) {
    holes.freed(block);
    blocks.retire(block);
    machine.takeBack(block.address(), block.end());
    banks.tick();
    calls.free(block.address());
    banks.tick();
    counters.countFree();
    room.freed(block);
    policy.freed(block);
  }

  private void admit(Op op, Block block, int wanted) {
    policy.granted(op, block);
    room.granted(op, block, wanted);
    bankUse.granted(block);
    machine.handOut(block.address(), block.end());
    blocks.add(block);
    counters.countGrant(block);
    banks.tick();
  }

  private void refuse(Op op, int size) {
    counters.countRefusal(size);
    room.refused(op, size);
    policy.refused(op, size);
  }
}
