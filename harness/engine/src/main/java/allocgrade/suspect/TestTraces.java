package allocgrade.suspect;

import allocgrade.plan.MachineSpec;
import allocgrade.trace.Op;
import allocgrade.trace.Operation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.ToIntFunction;

/**
 * Makes seeded short traces around a reproducer. Some repeat it with small differences, so that a
 * rare bug shows in many ways; the others are random, with its kinds of operation. Few sizes on a
 * small memory make exact fits and merges common.
 */
final class TestTraces {
  private static final int[] LENGTHS = {2, 3, 4, 6, 8, 10, 12, 16, 20, 30, 50, 120};
  private static final int ROOMY_BYTES = 4096;

  /** A machine, with the largest request that a fresh allocator grants on it. */
  private record Room(MachineSpec machine, int bytes) {}

  private final Random random = new Random(1);
  private final List<Operation> reproducer;
  private final List<Room> rooms = new ArrayList<>();

  TestTraces(TestTrace trace, ToIntFunction<MachineSpec> largestGrant) {
    reproducer = trace.operations();
    MachineSpec own = trace.machine();
    MachineSpec roomy =
        own.banked()
            ? own.bankedOf(own.modules(), Math.max(16, own.banksPerModule()))
            : own.flatOf(Math.max(ROOMY_BYTES, 64 * own.alignment()) + own.memoryBytes() % 64);
    for (MachineSpec machine : List.of(own, roomy)) {
      int bytes = largestGrant.applyAsInt(machine);
      if (bytes > 0 || rooms.isEmpty()) {
        rooms.add(new Room(machine, bytes > 0 ? bytes : machine.moduleBytes() / 2));
      }
    }
  }

  /**
   * Returns the next random trace. Every other one ends by freeing all and demanding one large
   * block, which exposes an edit that only stops reusing or merging.
   */
  TestTrace random(int number) {
    Builder builder = new Builder(rooms.get(random.nextInt(rooms.size())));
    reproducer.stream()
        .filter(operation -> operation.op() == Op.POLICY || operation.op() == Op.LIST_ORDER)
        .forEach(builder.trace::add);
    builder.addRandom(LENGTHS[number % LENGTHS.length]);
    if ((number + number / LENGTHS.length) % 2 == 1) {
      builder.empty();
    }
    return builder.build();
  }

  /** Returns the reproducer on another memory, with other sizes, or among other operations. */
  TestTrace similar() {
    Room own = rooms.get(0);
    MachineSpec machine = own.machine();
    int step = Math.max(4, machine.alignment());
    int more =
        machine.banked() || machine.memoryBytes() > 1 << 30 || random.nextInt(3) == 0
            ? 0
            : step * random.nextInt(40);
    Builder builder =
        new Builder(
            more == 0
                ? own
                : new Room(machine.flatOf(machine.memoryBytes() + more), own.bytes() + more));
    int dropped = random.nextInt(4 * reproducer.size() + 1);
    int disturbed = random.nextInt(3 * reproducer.size() + 1);
    Map<Integer, Integer> sizes = new HashMap<>();
    for (int index = 0; index < reproducer.size(); index++) {
      builder.addRandom(index == disturbed ? 1 + random.nextInt(3) : 0);
      Operation operation = reproducer.get(index);
      int size = operation.value();
      if (operation.op().hasSize() && size > 0 && size <= 2L * machine.moduleBytes()) {
        int change = size > own.bytes() / 2 ? more : Math.max(0, random.nextInt(9) - 4) * step;
        int jitter = random.nextInt(6) == 0 ? random.nextInt(2 * step) - step : 0;
        operation =
            operation.withValue(
                sizes.computeIfAbsent(size, old -> Math.max(1, old + change + jitter)));
      }
      if (index != dropped) {
        builder.repeat(operation);
      }
    }
    builder.addRandom(random.nextInt(3) * random.nextInt(8));
    return builder.build();
  }

  private final class Builder {
    private final Room room;
    private final int[] sizes = new int[3];
    private final List<Operation> trace = new ArrayList<>();
    private final List<Operation> live = new ArrayList<>();
    private final Map<Integer, Integer> idsByReproducerId = new HashMap<>();
    private int blocks;
    private long bytesAsked;
    private int plainRequests;

    Builder(Room room) {
      this.room = room;
      Arrays.setAll(
          sizes, i -> 1 + random.nextInt(Math.max(1, room.bytes() >> (1 + random.nextInt(5)))));
    }

    TestTrace build() {
      return new TestTrace(room.machine(), trace, plainRequests * 3 / 4);
    }

    void addRandom(int count) {
      for (int i = 0; i < count; i++) {
        if (!reproducer.isEmpty() && random.nextInt(4) == 0) {
          imitate(
              reproducer.get(
                  random.nextBoolean()
                      ? reproducer.size() - 1
                      : random.nextInt(reproducer.size())));
        } else if (!live.isEmpty() && random.nextInt(live.size() + 4) >= 3) {
          int size = free();
          if (random.nextInt(5) == 0) {
            request(
                reproducer.stream().anyMatch(operation -> operation.op() == Op.AGAIN)
                    ? Op.AGAIN
                    : Op.REUSED,
                size);
          }
        } else {
          request(Op.ALLOCATE, size());
        }
      }
    }

    void empty() {
      while (!live.isEmpty()) {
        free();
      }
      trace.add(
          new Operation(Op.MUST_ALLOCATE, blocks, Math.max(1, room.bytes() - room.bytes() / 16)));
    }

    /** Adds an operation of the reproducer, on the block that stands for its own. */
    void repeat(Operation model) {
      Integer id = idsByReproducerId.get(model.id());
      if (model.op().allocates()) {
        idsByReproducerId.put(model.id(), blocks);
        request(model.op(), model.value());
      } else if (!model.op().hasId()) {
        trace.add(model);
      } else if (id != null) {
        Op op = model.op() == Op.FREE_IF ? Op.FREE : model.op();
        live.removeIf(request -> op == Op.FREE && request.id() == id);
        add(op, id, model.value());
      }
    }

    /** Adds an operation like one of the reproducer, on any block. */
    private void imitate(Operation model) {
      Op op = model.op();
      int value = op.hasSize() && random.nextBoolean() ? size() : model.value();
      if (op.allocates()) {
        request(op, value);
      } else if (!op.hasId()) {
        trace.add(model);
      } else if (!live.isEmpty() && op != Op.FREE && op != Op.FREE_IF) {
        add(
            op,
            op.hasSize() ? live.get(random.nextInt(live.size())).id() : random.nextInt(blocks),
            value);
      }
    }

    private int size() {
      int size = sizes[random.nextInt(sizes.length)];
      return random.nextInt(3) == 0 ? Math.max(1, size + 8 - random.nextInt(32)) : size;
    }

    private void request(Op op, int size) {
      live.add(add(op, blocks++, size));
    }

    /** A demand on the workload's word is kept only where all requests so far fit side by side. */
    private Operation add(Op op, int id, int value) {
      if (op.allocates() || op.hasSize()) {
        bytesAsked += op.hasSize() ? Math.max(0, value) + 32L : room.bytes();
      }
      boolean fits = op.hasSize() && value > 0 && bytesAsked < room.machine().moduleBytes() / 2;
      plainRequests += fits && op.allocates() && bytesAsked < room.bytes() ? 1 : 0;
      Op fair = op == Op.MUST_ALLOCATE && !fits ? Op.ALLOCATE : op;
      Operation operation =
          new Operation(fair == Op.MUST_REALLOCATE && !fits ? Op.REALLOCATE : fair, id, value);
      trace.add(operation);
      return operation;
    }

    private int free() {
      Operation request = live.remove(random.nextInt(live.size()));
      trace.add(new Operation(Op.FREE, request.id(), 0));
      return request.op().hasSize() ? request.value() : 1;
    }
  }
}
