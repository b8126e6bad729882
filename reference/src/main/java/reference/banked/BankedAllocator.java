package reference.banked;

import static reference.banked.Chunks.NONE;
import static reference.banked.Chunks.WORD;

import allocgrade.spi.Allocator;
import allocgrade.spi.Hole;
import allocgrade.spi.Memory;
import java.util.ArrayList;
import java.util.List;

/**
 * An allocator that keeps few banks on. {@link Chunks} pay no heed to banks, so small ones share a
 * bank and large ones span several. {@link FreeLists} offer what was freed last, {@link Power}
 * switches idle banks off, and a module is opened only once the ones before it have no room.
 *
 * <p>All that grows with the number of blocks lies in the simulated memory. Java fields hold only
 * the heads of the lists and the ring of idle banks.
 */
public final class BankedAllocator implements Allocator {
  private Memory memory;
  private Modules modules;
  private Chunks chunks;
  private Power power;
  private Heap heap;
  private int openModules;

  @Override
  public void init(Memory memory) {
    this.memory = memory;
    modules = new Modules(memory);
    chunks = new Chunks(memory, modules);
    power = new Power(memory);
    heap = new Heap(modules, chunks, power);
  }

  @Override
  public int allocate(int size) {
    power.tick();
    if (!couldFit(size)) {
      return NO_MEMORY;
    }
    int chunk = take((int) modules.chunkSizeFor(size));
    return chunk == NONE ? NO_MEMORY : Chunks.payloadOf(chunk);
  }

  @Override
  public void free(int address) {
    power.tick();
    heap.release(Chunks.chunkOf(address));
  }

  @Override
  public int reallocate(int address, int size) {
    power.tick();
    if (!couldFit(size)) {
      return NO_MEMORY;
    }
    int chunk = Chunks.chunkOf(address);
    int chunkSize = (int) modules.chunkSizeFor(size);
    if (heap.resize(chunk, chunkSize)) {
      return address;
    }
    int moved = take(chunkSize);
    if (moved == NONE) {
      return NO_MEMORY;
    }
    memory.copy(address, Chunks.payloadOf(moved), chunks.size(chunk) - WORD);
    heap.release(chunk);
    return Chunks.payloadOf(moved);
  }

  /** The word before an address may be payload, or switched off: walk its module to be sure. */
  @Override
  public boolean isAllocated(int address) {
    int module = modules.moduleOf(address);
    if (address < 0 || module >= openModules || modules.capacity(module) == 0) {
      return false;
    }
    int wanted = Chunks.chunkOf(address);
    for (int at = modules.firstChunk(module); at != NONE && at <= wanted; at = chunks.next(at)) {
      if (at == wanted) {
        return chunks.isUsed(at);
      }
    }
    return false;
  }

  @Override
  public List<Hole> holes() {
    List<Hole> holes = new ArrayList<>();
    for (int module = 0; module < memory.moduleCount(); module++) {
      if (modules.capacity(module) > 0) {
        addHolesOf(module, holes);
      }
    }
    return holes;
  }

  @Override
  public int countFragments(int size) {
    return (int) holes().stream().filter(hole -> hole.size() < size).count();
  }

  private boolean couldFit(int size) {
    return size > 0 && modules.chunkSizeFor(size) <= modules.moduleBytes();
  }

  private int take(int chunkSize) {
    int chunk = heap.take(chunkSize);
    return chunk == NONE && openModuleFor(chunkSize) ? heap.take(chunkSize) : chunk;
  }

  /** Alignment can leave one module a little less room than the next, so look past the first. */
  private boolean openModuleFor(int chunkSize) {
    for (int module = openModules; module < memory.moduleCount(); module++) {
      if (modules.capacity(module) >= chunkSize) {
        while (openModules <= module) {
          heap.open(openModules++);
        }
        return true;
      }
    }
    return false;
  }

  private void addHolesOf(int module, List<Hole> holes) {
    int first = modules.firstChunk(module);
    if (module >= openModules) {
      holes.add(holeOf(first, modules.capacity(module)));
      return;
    }
    for (int chunk = first; chunk != NONE; chunk = chunks.next(chunk)) {
      if (!chunks.isUsed(chunk)) {
        holes.add(holeOf(chunk, chunks.size(chunk)));
      }
    }
  }

  private static Hole holeOf(int chunk, int size) {
    return new Hole(Chunks.payloadOf(chunk), size - WORD);
  }
}
