package allocgrade.shrink;

import allocgrade.plan.MachineSpec;
import allocgrade.trace.Op;
import allocgrade.trace.Operation;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** A machine and a trace that may show a finding. */
record Candidate(MachineSpec machine, List<Operation> operations) {
  /** What "smaller" means: fewer operations, then less memory, then smaller numbers. */
  static final Comparator<Candidate> SMALLER =
      Comparator.<Candidate>comparingInt(c -> c.operations.size())
          .thenComparingInt(c -> c.machine.memoryBytes())
          .thenComparingLong(Candidate::weight);

  Candidate with(List<Operation> others) {
    return new Candidate(machine, others);
  }

  Candidate map(UnaryOperator<Operation> change) {
    return with(operations.stream().map(change).toList());
  }

  /** Returns it without the operations from {@code start} up to {@code end}. */
  Candidate without(int start, int end) {
    List<Operation> rest = new ArrayList<>(operations);
    rest.subList(start, end).clear();
    return with(rest);
  }

  Candidate resized(int size, int newSize) {
    return map(o -> o.op().hasSize() && o.value() == size ? o.withValue(newSize) : o);
  }

  Candidate replacing(int index, Operation operation) {
    List<Operation> all = new ArrayList<>(operations);
    all.set(index, operation);
    return with(all);
  }

  /** Returns the sizes that it asks for, in order. */
  IntStream sizes() {
    return operations.stream().filter(o -> o.op().hasSize()).mapToInt(Operation::value);
  }

  /** Gives each block its own id, from 0, and drops the operations on blocks that are gone. */
  Candidate tidied() {
    Map<Integer, Integer> newIds = new HashMap<>();
    BitSet freed = new BitSet();
    List<Operation> kept = new ArrayList<>();
    int blocks = 0;
    for (Operation operation : operations) {
      Op op = operation.op();
      if (op.allocates()) {
        newIds.put(operation.id(), blocks++);
      }
      Integer id = newIds.get(operation.id());
      if (!op.hasId()) {
        kept.add(operation);
      } else if (id != null && (op == Op.QUERY || !freed.get(id))) {
        if (op != Op.FREE_IF) {
          kept.add(new Operation(op, id, operation.value()));
        } else if (newIds.containsKey(operation.value())) {
          kept.add(new Operation(op, id, newIds.get(operation.value())));
        }
        if (op == Op.FREE || op == Op.FREE_IF) {
          freed.set(id);
        }
      }
    }
    return with(kept);
  }

  /** Tells whether the last operation demands a grant on the workload's word, not the run's. */
  boolean endsInDemand() {
    Op last = operations.isEmpty() ? Op.FREE : operations.get(operations.size() - 1).op();
    return last == Op.MUST_ALLOCATE || last == Op.MUST_REALLOCATE;
  }

  /** What is live if every request is granted, with a generous overhead for each block. */
  record Pressure(long peakBytes, long finalBytes) {
    boolean isWithin(Pressure other) {
      return peakBytes <= other.peakBytes && finalBytes <= other.finalBytes;
    }
  }

  Pressure pressure() {
    Map<Integer, Long> live = new HashMap<>();
    long now = 0;
    long peak = 0;
    for (Operation operation : operations) {
      if (operation.op().hasSize() || operation.op() == Op.FREE) {
        long bytes = operation.op() == Op.FREE ? 0 : Math.max(0, operation.value()) + 64L;
        now += bytes - live.getOrDefault(operation.id(), 0L);
        live.put(operation.id(), bytes);
        peak = Math.max(peak, now);
      }
    }
    return new Pressure(peak, now);
  }

  private long weight() {
    return operations.stream()
        .mapToLong(o -> o.op() == Op.POLICY ? 0 : Math.abs((long) o.value()))
        .sum();
  }
}
