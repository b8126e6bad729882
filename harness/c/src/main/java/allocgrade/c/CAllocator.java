package allocgrade.c;

import allocgrade.c.compile.Spi;
import allocgrade.c.runtime.CRules;
import allocgrade.c.runtime.Entries;
import allocgrade.c.runtime.Image;
import allocgrade.c.runtime.Instance;
import allocgrade.finding.SourceLocation;
import allocgrade.meter.LowLevelMemory;
import allocgrade.spi.Allocator;
import allocgrade.spi.Hole;
import allocgrade.spi.Memory;
import allocgrade.spi.Policy;
import allocgrade.trace.Policies;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One run of a translated program: the SPI's methods, as calls of {@code allocgrade.h}. */
final class CAllocator implements Allocator {
  private final Image image;
  private final Instance instance;
  private final Entries entries;
  private final long heapBase;
  private final Map<String, Entry> bySpiMethod = new HashMap<>();
  private final Entry init;
  private final Entry allocate;
  private final Entry free;
  private final Entry reallocate;
  private final Entry isAllocated;
  private final Entry holes;
  private final Entry countFragments;
  private final Entry usePolicy;

  CAllocator(Image image, Instance instance, Entries entries) {
    this.image = image;
    this.instance = instance;
    this.entries = entries;
    heapBase = instance.addressSpace.heapBase();
    init = entry("init", Spi.INIT);
    allocate = entry("allocate", Spi.ALLOCATE);
    free = entry("free", Spi.FREE);
    reallocate = entry("reallocate", Spi.REALLOCATE);
    isAllocated = entry("isAllocated", Spi.IS_ALLOCATED);
    holes = entry("holes", Spi.HOLES);
    countFragments = entry("countFragments", Spi.COUNT_FRAGMENTS);
    usePolicy = entry("usePolicy", Spi.USE_POLICY);
  }

  private Entry entry(String spiMethod, String export) {
    Entry entry = new Entry(export);
    bySpiMethod.put(spiMethod, entry);
    return entry;
  }

  @Override
  public void init(Memory memory) {
    instance.beginRun((LowLevelMemory) memory);
    new Entry(Spi.CONSTRUCTORS).call(0, 0, 0);
    init.call(heapBase, memory.size(), memory.alignment());
  }

  /** A negative size arrives as C would convert it: as a huge one. */
  @Override
  public int allocate(int size) {
    return address(allocate, allocate.call(size, 0, 0));
  }

  @Override
  public void free(int address) {
    free.call(heapBase + address, 0, 0);
  }

  @Override
  public int reallocate(int address, int size) {
    return address(reallocate, reallocate.call(heapBase + address, size, 0));
  }

  @Override
  public boolean isAllocated(int address) {
    return isAllocated.call(heapBase + address, 0, 0) != 0;
  }

  @Override
  public List<Hole> holes() {
    instance.services.takeHoles();
    holes.call(0, 0, 0);
    return instance.services.takeHoles();
  }

  @Override
  public int countFragments(int size) {
    return (int) countFragments.call(Math.max(size, 0), 0, 0);
  }

  @Override
  public void usePolicy(Policy policy) {
    usePolicy.call(Policies.code(policy), 0, 0);
  }

  @Nullable SourceLocation returnSite(String spiMethod) {
    Entry entry = bySpiMethod.get(spiMethod);
    return entry == null ? null : entry.returnSite();
  }

  /** Turns a pointer into an address. The engine judges any that is not far from the heap. */
  private int address(Entry answering, long pointer) {
    long address = pointer - heapBase;
    if (pointer == 0) {
      return NO_MEMORY;
    }
    if (address >= 0 && instance.addressSpace.isNearHeap(pointer)) {
      return (int) Math.min(address, Integer.MAX_VALUE);
    }
    String message =
        "The block that was returned is not in the heap. It is at "
            + instance.addressSpace.describe(pointer)
            + ".";
    throw instance.meter.trip(
        CRules.BLOCKS_IN_HEAP
            .broken(message, "a pointer into the heap, or NULL", "a pointer outside the heap")
            .at(answering.returnSite()),
        null);
  }

  /** A function of the header, which the program need not have. */
  private final class Entry {
    private static final int MISSING = -1;

    private final String export;
    private final int function;
    private int lastReturn;

    Entry(String export) {
      this.export = export;
      function = image.exports().getOrDefault(export, MISSING);
    }

    long call(long first, long second, long third) {
      instance.beginCall();
      if (function == MISSING) {
        throw instance.meter.trip(CRules.notImplemented(export), null);
      }
      long answer = entries.call(instance, function, first, second, third);
      lastReturn = instance.lastReturn();
      return answer;
    }

    @Nullable SourceLocation returnSite() {
      if (lastReturn != 0) {
        return instance.returnSite(lastReturn);
      }
      Integer called = image.firstCalled().get(export);
      if (called == null) {
        return null;
      }
      Image.Routine routine = image.routines().get(called);
      return new SourceLocation(routine.path(), routine.firstLine());
    }
  }
}
