package allocgrade.c.runtime;

import allocgrade.finding.ByteRange;
import allocgrade.meter.Meter;

/** The functions of {@code string.h}. Copying or filling the heap is a step for every 8 bytes. */
public final class Bytes {
  /**
   * Work outside the heap counts against the runaway budget in units this large. So it does not
   * matter whether a compiler copies a small struct by a call or by a few instructions.
   */
  private static final int BYTES_PER_WORK = 256;

  private final AddressSpace space;
  private final Meter meter;

  Bytes(AddressSpace space, Meter meter) {
    this.space = space;
    this.meter = meter;
  }

  /** Copying a range onto itself passes: compilers do that for {@code *a = *b}. */
  public long memcpy(long to, long from, long count) {
    long distance = Math.abs(to - from);
    if (distance != 0 && distance < count) {
      space.isInHeap("memcpy reads", from, count);
      boolean inHeap = space.isInHeap("memcpy writes", to, count);
      throw meter.trip(
          CRules.COPY_APART.broken(
              "memcpy copies %s bytes to a place only %s bytes away, so the two ranges overlap."
                  .formatted(count, distance),
              "ranges that do not overlap",
              count - distance + " bytes in both"),
          inHeap ? ByteRange.of(Math.max(to, from) - space.heapBase(), count - distance) : null);
    }
    return copy("memcpy reads", "memcpy writes", to, from, count);
  }

  public long memmove(long to, long from, long count) {
    return copy("memmove reads", "memmove writes", to, from, count);
  }

  private long copy(String reading, String writing, long to, long from, long count) {
    if (count == 0) {
      return to;
    }
    boolean fromHeap = space.isInHeap(reading, from, count);
    if (space.isInHeap(writing, to, count) && fromHeap) {
      space
          .memory()
          .copy((int) (from - space.heapBase()), (int) (to - space.heapBase()), (int) count);
      return to;
    }
    meter.burn(count / BYTES_PER_WORK);
    for (long done = 0; done < count; ) {
      int width = width(count - done);
      long offset = to < from ? done : count - done - width;
      put(to + offset, width, space.peek(from + offset, width));
      done += width;
    }
    return to;
  }

  public long memset(long to, int value, long count) {
    if (count != 0 && !space.isInHeap("memset writes", to, count)) {
      meter.burn(count / BYTES_PER_WORK);
    }
    long repeated = (value & 0xFFL) * 0x0101_0101_0101_0101L;
    for (long done = 0; done < count; ) {
      int width = width(count - done);
      put(to + done, width, repeated);
      done += width;
    }
    return to;
  }

  public void bzero(long to, long count) {
    memset(to, 0, count);
  }

  public void bcopy(long from, long to, long count) {
    memmove(to, from, count);
  }

  public int memcmp(long first, long second, long count) {
    for (long i = 0; i != count; i++) {
      int difference = at(first + i) - at(second + i);
      if (difference != 0) {
        return difference;
      }
    }
    return 0;
  }

  public long memchr(long start, int value, long count) {
    for (long i = 0; i != count; i++) {
      if (at(start + i) == (value & 0xFF)) {
        return start + i;
      }
    }
    return 0;
  }

  public long strlen(long text) {
    return memchr(text, 0, -1) - text;
  }

  public long strchr(long text, int value) {
    return memchr(text, value, strlen(text) + 1);
  }

  public int strcmp(long first, long second) {
    return strncmp(first, second, -1);
  }

  public int strncmp(long first, long second, long count) {
    for (long i = 0; i != count; i++) {
      int next = at(first + i);
      int difference = next - at(second + i);
      if (difference != 0 || next == 0) {
        return difference;
      }
    }
    return 0;
  }

  public long strcpy(long to, long from) {
    return copy("strcpy reads", "strcpy writes", to, from, strlen(from) + 1);
  }

  public long strncpy(long to, long from, long count) {
    long end = memchr(from, 0, count);
    long length = end == 0 ? count : end - from;
    memset(to + length, 0, count - length);
    return copy("strncpy reads", "strncpy writes", to, from, length);
  }

  public long strcat(long to, long from) {
    strcpy(to + strlen(to), from);
    return to;
  }

  private int at(long address) {
    meter.burn(1);
    return space.getByte(address) & 0xFF;
  }

  private static int width(long remaining) {
    return (int) Math.min(Long.BYTES, Long.highestOneBit(remaining));
  }

  private void put(long address, int width, long value) {
    switch (width) {
      case 1 -> space.putByte(address, (int) value);
      case 2 -> space.putShort(address, (int) value);
      case 4 -> space.putInt(address, (int) value);
      default -> space.putLong(address, value);
    }
  }
}
