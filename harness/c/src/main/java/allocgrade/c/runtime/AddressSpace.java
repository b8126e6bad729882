package allocgrade.c.runtime;

import static java.util.Objects.requireNonNull;

import allocgrade.finding.ByteRange;
import allocgrade.meter.LowLevelMemory;
import allocgrade.meter.Meter;
import allocgrade.meter.Violation;
import org.jspecify.annotations.Nullable;

/**
 * Sends each access of a program to the right place, or stops it.
 *
 * <pre>
 * 0                       stackTop                        heapBase          break
 * | NULL | ...  &lt;- stack | constants | globals | ...     | simulated Memory | ...
 * </pre>
 *
 * <p>Only accesses to the heap are steps. How a compiler uses the stack varies with its version.
 */
public final class AddressSpace {
  /** Where the heap lies under the CMU lab's 64-bit driver. Some hand-ins count on that. */
  private static final long HEAP_BASE_64 = 0x8_0000_0000L;

  private static final long HEAP_BASE_32 = 0x4000_0000L;

  /** An address this close to NULL or to the heap most likely started there. */
  private static final int NEAR_NULL = 64;

  private static final int NEAR_HEAP = 16 << 20;

  /** What clang puts in a 64-bit local variable. In a 32-bit one it puts -1, which is near NULL. */
  private static final long NEVER_SET = 0xAAAA_AAAA_AAAA_AAAAL;

  private final Meter meter;
  private final OwnMemory own;
  private final int pointerBytes;
  private final long heapBase;
  private @Nullable LowLevelMemory memory;
  private long heapBytes;

  AddressSpace(Image.Layout layout, Meter meter) {
    this.meter = meter;
    own = new OwnMemory(layout);
    pointerBytes = layout.pointerBytes();
    heapBase = pointerBytes == Long.BYTES ? HEAP_BASE_64 : HEAP_BASE_32;
  }

  /** Starts a run: the globals have their first values again. */
  void reset(LowLevelMemory heap) {
    own.reset();
    memory = heap;
    heapBytes = heap.end();
  }

  LowLevelMemory memory() {
    return requireNonNull(memory);
  }

  OwnMemory own() {
    return own;
  }

  int pointerBytes() {
    return pointerBytes;
  }

  /** Returns the pointer to byte 0 of the simulated memory. */
  public long heapBase() {
    return heapBase;
  }

  /** Moves the break, and returns the pointer to where it was; NULL if it cannot move so far. */
  long extendHeap(long bytes) {
    long before = heapBase + heapBytes;
    if (bytes > 0 && bytes <= Integer.MAX_VALUE && memory().extend((int) bytes)) {
      heapBytes = memory().end();
      return before;
    }
    return bytes == 0 ? before : 0;
  }

  public long stackPointer() {
    return own.stackPointer();
  }

  public void moveStackPointer(long address) {
    if (!own.moveStackPointer(address)) {
      throw meter.trip(CRules.stackOverflow(), null);
    }
  }

  public int getByte(long address) {
    long at = address - heapBase;
    return at >= 0 && at < heapBytes ? memory().getByte((int) at) : (byte) getOwn(address, 1);
  }

  public int getShort(long address) {
    long at = address - heapBase;
    return at >= 0 && at <= heapBytes - 2
        ? memory().getShort((int) at)
        : (short) getOwn(address, 2);
  }

  public int getInt(long address) {
    long at = address - heapBase;
    return at >= 0 && at <= heapBytes - 4 ? memory().getInt((int) at) : (int) getOwn(address, 4);
  }

  public long getLong(long address) {
    long at = address - heapBase;
    return at >= 0 && at <= heapBytes - 8 ? memory().getLong((int) at) : getOwn(address, 8);
  }

  /** Reads 1, 2, 4 or 8 bytes, with their sign. It is no mistake if they are undefined. */
  public long peek(long address, int count) {
    long at = address - heapBase;
    if (at >= 0 && at <= heapBytes - count) {
      int unusedBits = Long.SIZE - Byte.SIZE * count;
      return memory().peek((int) at, count) << unusedBits >> unusedBits;
    }
    return switch (count) {
      case 1 -> getByte(address);
      case 2 -> getShort(address);
      case 4 -> getInt(address);
      default -> getLong(address);
    };
  }

  public void putByte(long address, int value) {
    long at = address - heapBase;
    if (at >= 0 && at < heapBytes) {
      memory().putByte((int) at, (byte) value);
    } else {
      putOwn(address, 1, value);
    }
  }

  public void putShort(long address, int value) {
    long at = address - heapBase;
    if (at >= 0 && at <= heapBytes - 2) {
      memory().putShort((int) at, (short) value);
    } else {
      putOwn(address, 2, value);
    }
  }

  public void putInt(long address, int value) {
    long at = address - heapBase;
    if (at >= 0 && at <= heapBytes - 4) {
      memory().putInt((int) at, value);
    } else {
      putOwn(address, 4, value);
    }
  }

  public void putLong(long address, long value) {
    long at = address - heapBase;
    if (at >= 0 && at <= heapBytes - 8) {
      memory().putLong((int) at, value);
    } else {
      putOwn(address, 8, value);
    }
  }

  private long getOwn(long address, int count) {
    if (!own.holds(address, count)) {
      throw stray("This line reads", address, count);
    }
    return own.get((int) address, count);
  }

  private void putOwn(long address, int count, long value) {
    if (!own.holds(address, count)) {
      throw stray("This line writes", address, count);
    }
    if (!own.put((int) address, count, value)) {
      throw meter.trip(
          CRules.KEEP_CONSTANTS.broken(
              "This line writes to a constant.", "a write to a variable", "a write to a constant"),
          null);
    }
  }

  /**
   * Checks a whole range for a library function, and tells whether it lies in the heap.
   *
   * @param doing the start of the message, such as "memcpy reads"
   */
  boolean isInHeap(String doing, long address, long count) {
    long at = address - heapBase;
    if (count >= 0 && at >= 0 && at <= heapBytes - count) {
      return true;
    }
    if (count >= 0 && own.holds(address, count)) {
      return false;
    }
    throw stray(doing, address, count);
  }

  private Violation stray(String doing, long address, long count) {
    long at = address - heapBase;
    long signed = pointerBytes == Long.BYTES ? address : (int) address;
    if (signed > -NEAR_NULL && signed < NEAR_NULL) {
      String pointer =
          signed == 0 ? "NULL" : "NULL %s %s".formatted(signed < 0 ? "-" : "+", Math.abs(signed));
      return meter.trip(
          CRules.NOT_NULL.broken(
              doing + " through a NULL pointer: the address is " + pointer + ".",
              "a valid pointer",
              pointer),
          null);
    }
    if (!isNearHeap(address)) {
      return meter.trip(
          CRules.NOT_WILD.broken(
              doing + " through a wild pointer: " + describe(address) + ".",
              "a valid pointer",
              "a wild pointer"),
          null);
    }
    ByteRange bytes = ByteRange.of(at, count >>> Integer.SIZE == 0 ? count : 1L << Integer.SIZE);
    String heap = heapBytes == 0 ? "empty" : ByteRange.of(0, heapBytes).describe();
    String past = at >= 0 && memory().hasBreak() ? ", past the break" : "";
    return meter.trip(
        CRules.IN_HEAP.broken(
            doing + " " + bytes.describe() + past + ". The heap is " + heap + ".",
            "an access inside the heap",
            bytes.describe()),
        bytes);
  }

  public boolean isNearHeap(long address) {
    long at = address - heapBase;
    return at >= -NEAR_HEAP && at <= (long) memory().size() + NEAR_HEAP;
  }

  /** Describes a pointer that is not into the heap, in words that no compiler version changes. */
  public String describe(long address) {
    if (Math.abs(address - NEVER_SET) < NEAR_HEAP) {
      return "the address in a variable that was never given a value";
    }
    return own.isNear(address)
        ? "an address on the stack or near the global variables"
        : "the address 0x" + Long.toHexString(address);
  }
}
