import allocgrade.spi.Allocator;
import allocgrade.spi.Hole;
import allocgrade.spi.Memory;
import java.util.*;
import java.util.stream.*;

/** Sample: worst fit in modern Java. Headers are read into records, and walked as a stream. */
public class Functional implements Allocator {
  enum State { FREE, USED }

  record Block(int at, int length, State state) {
    int end() {
      return at + length;
    }
  }

  private Memory mem;
  private int header;
  private int limit;

  public void init(Memory memory) {
    mem = Objects.requireNonNull(memory);
    header = Math.max(Long.BYTES, mem.alignment());
    limit = Math.floorDiv(mem.size() / mem.moduleCount(), header) * header;
    if (limit > header) store(new Block(0, limit, State.FREE));
  }

  public int allocate(int size) {
    long need = header + (size - 1L + header) / header * header;
    return blocks()
        .filter(b -> size > 0 && b.state() == State.FREE && b.length() >= need)
        .max(Comparator.comparingInt(Block::length))
        .map(b -> split(b, b.length() - need > header ? (int) need : b.length()))
        .orElse(NO_MEMORY);
  }

  private int split(Block b, int length) {
    if (length < b.length()) store(new Block(b.at() + length, b.length() - length, State.FREE));
    store(new Block(b.at(), length, State.USED));
    return b.at() + header;
  }

  public void free(int address) {
    var freed = load(address - header);
    var run =
        blocks()
            .takeWhile(b -> b.at() <= freed.end())
            .filter(b -> b.end() >= freed.at() && (b.state() == State.FREE || b.equals(freed)))
            .toList();
    var merged = new Block(run.get(0).at(), run.stream().mapToInt(Block::length).sum(), State.FREE);
    store(merged);
    off(merged.at() + header, merged.end());
  }

  public boolean isAllocated(int address) {
    return blocks().anyMatch(b -> b.at() + header == address && b.state() == State.USED);
  }

  public List<Hole> holes() {
    return blocks()
        .filter(b -> b.state() == State.FREE)
        .map(b -> new Hole(b.at() + header, b.length() - header))
        .collect(Collectors.toUnmodifiableList());
  }

  public int reallocate(int address, int size) {
    int fresh = allocate(size);
    if (fresh == NO_MEMORY) return NO_MEMORY;
    mem.copy(address, fresh, Math.min(size, load(address - header).length() - header));
    free(address);
    return fresh;
  }

  public int countFragments(int size) {
    int n = 0;
    for (Hole h : holes()) if (h.size() < size) n++;
    return n;
  }

  private Stream<Block> blocks() {
    return Stream.iterate(
        limit > header ? load(0) : null, Objects::nonNull, b -> b.end() < limit ? load(b.end()) : null);
  }

  private Block load(int at) {
    long word = mem.getLong(at);
    return new Block(at, (int) word, word >> 32 == 0 ? State.FREE : State.USED);
  }

  private void store(Block b) {
    on(b.at(), switch (b.state()) {
      case FREE -> header;
      case USED -> b.length();
    });
    mem.putLong(b.at(), (long) b.state().ordinal() << 32 | b.length());
  }

  private void on(int from, int length) {
    for (int b = from / mem.bankSize(); b <= (from + length - 1) / mem.bankSize(); b++) {
      if (!mem.isActive(b)) mem.activate(b);
    }
  }

  private void off(int from, int to) {
    for (int b = (from - 1) / mem.bankSize() + 1; b < to / mem.bankSize(); b++) {
      if (mem.isActive(b)) mem.deactivate(b);
    }
  }
}
