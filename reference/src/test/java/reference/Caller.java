package reference;

import static allocgrade.spi.Allocator.NO_MEMORY;
import static org.junit.jupiter.api.Assertions.assertEquals;

import allocgrade.spi.Allocator;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;

/** Calls an allocator, and holds each answer against a simple model: the map of live payloads. */
final class Caller {
  private static final int MARK_SPACING = 61;
  private static final int MARKED_BYTES = 4096;

  final Allocator allocator;
  final StrictMemory memory;
  final NavigableMap<Integer, Integer> live;
  private final Machine machine;

  Caller(Allocator allocator, Machine machine) {
    this.allocator = allocator;
    this.machine = machine;
    memory = new StrictMemory(machine);
    live = memory.payloads;
    allocator.init(memory);
  }

  int allocate(int size) {
    int address = allocator.allocate(size);
    if (address != NO_MEMORY) {
      receive(address, size);
    }
    return address;
  }

  void free(int address) {
    live.remove(address);
    allocator.free(address);
  }

  int reallocate(int address, int size) {
    int oldSize = live.remove(address);
    List<Integer> marks = markOffsets(size > 0 ? Math.min(oldSize, size) : oldSize);
    marks.forEach(offset -> memory.putByte(address + offset, offset.byteValue()));
    int answer = allocator.reallocate(address, size);
    int now = answer == NO_MEMORY ? address : answer;
    marks.forEach(offset -> assertEquals(offset.byteValue(), memory.getByte(now + offset)));
    receive(now, answer == NO_MEMORY ? oldSize : size);
    return answer;
  }

  /** Allocates equal blocks up to the first refusal. */
  List<Integer> fill(int size) {
    List<Integer> blocks = new ArrayList<>();
    for (int address = allocate(size); address != NO_MEMORY; address = allocate(size)) {
      blocks.add(address);
    }
    return blocks;
  }

  void freeAll() {
    List.copyOf(live.keySet()).forEach(this::free);
  }

  private void receive(int address, int size) {
    memory.requireWritable(address, size);
    assertEquals(0, address % machine.alignment(), "misalignment");
    assertEquals(
        address / machine.moduleBytes(), (address + size - 1) / machine.moduleBytes(), "module");
    memory.forget(address, size);
    live.put(address, size);
  }

  private static List<Integer> markOffsets(int size) {
    List<Integer> offsets = new ArrayList<>(List.of(size - 1));
    for (int offset = 0; offset < Math.min(size, MARKED_BYTES); offset += MARK_SPACING) {
      offsets.add(offset);
    }
    return offsets;
  }
}
