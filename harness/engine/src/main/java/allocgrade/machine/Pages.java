package allocgrade.machine;

import java.util.Arrays;

/**
 * The bytes of a memory and four flags for each, kept only for the 1 KiB pages that were touched.
 *
 * <p>A page is its words of data, and then four words for each line of 64 bytes: one for each flag,
 * with a bit for each byte. The flags lie together, as they are used far more than the data. A byte
 * that is not {@link #STORED} holds garbage computed from its address. So filling a payload only
 * changes flags, and pages that lie wholly inside one need no storage at all. On a machine of
 * zeroes, a byte that is not {@link #DEFINED} either holds 0.
 */
final class Pages {
  /** The data words hold the byte's value. */
  static final int STORED = 0;

  /** The byte was written, by the allocator or as payload. */
  static final int DEFINED = 1;

  /** The byte is part of a live payload. */
  static final int LIVE = 2;

  /** The allocator wrote the byte, then handed it out, and has not written it since. */
  static final int CLOBBERED = 3;

  private static final int LINE_WORDS = 4;
  private static final int PAGE_BITS = 10;
  private static final int PAGE_BYTES = 1 << PAGE_BITS;
  private static final int DATA_WORDS = PAGE_BYTES / Long.BYTES;
  private static final int PAGE_LINES = PAGE_BYTES / 64;

  // Shared by all pages in these states, and so never written.
  private static final long[] UNTOUCHED = uniform();
  private static final long[] LIVE_PAYLOAD = uniform(DEFINED, LIVE);
  private static final long[] FREED_PAYLOAD = uniform(DEFINED);

  /** What can happen to a range of bytes, besides being written. */
  enum Change {
    HAND_OUT(LIVE_PAYLOAD),
    TAKE_BACK(FREED_PAYLOAD),
    ERASE(UNTOUCHED),
    FORGET_CLOBBERING(UNTOUCHED);

    @SuppressWarnings("ImmutableEnumChecker") // One of the pages that are never written.
    private final long[] wholePage;

    Change(long[] wholePage) {
      this.wholePage = wholePage;
    }
  }

  private final long[][] table;
  private final boolean zeroed;

  Pages(int memoryBytes, boolean zeroed) {
    this.zeroed = zeroed;
    table = new long[(memoryBytes - 1) / PAGE_BYTES + 1][];
    Arrays.fill(table, UNTOUCHED);
  }

  private long[] page(int address) {
    return table[address >>> PAGE_BITS];
  }

  /** Returns the page of any address, even one outside the memory. */
  long[] pageOrUntouched(int address) {
    long[][] all = table;
    int number = address >>> PAGE_BITS;
    return number < all.length ? all[number] : UNTOUCHED;
  }

  /** Returns the index in its page of the flags of the line that holds the address. */
  static int line(int address) {
    return DATA_WORDS + (address >>> 6 & (PAGE_LINES - 1)) * LINE_WORDS;
  }

  /** Returns the index in its page of the word that holds the address. */
  static int word(int address) {
    return address >>> 3 & (DATA_WORDS - 1);
  }

  /** Returns the flag bits of {@code count} bytes, 1 to 8, that lie in one word. */
  private static long mask(int address, int count) {
    return ((1L << count) - 1) << address;
  }

  /** Returns a flag of {@code count} bytes that lie in one word, the first in the lowest bit. */
  long flags(int flag, int address, int count) {
    return (page(address)[line(address) + flag] & mask(address, count)) >>> address;
  }

  /** Returns the value of {@code count} bytes that lie in one word. */
  long value(int address, int count) {
    long[] page = page(address);
    int line = line(address);
    int stored = (int) (page[line + STORED] >>> (address & 56)) & 0xFF;
    long word = page[word(address)];
    if (stored != 0xFF) {
      long filled = zeroed ? bytesOf((int) (page[line + DEFINED] >>> (address & 56)) & 0xFF) : -1;
      long kept = bytesOf(stored);
      word = (word & kept) | (garbage(address) & filled & ~kept);
    }
    return (word >>> (address << 3)) & lowBytes(count);
  }

  /** Returns what {@code count} bytes that lie in one word hold while they are payload. */
  static long payloadValue(int address, int count) {
    return (garbage(address) >>> (address << 3)) & lowBytes(count);
  }

  /** Writes {@code count} bytes that lie in one word; {@code defined} has a bit for each. */
  void store(int address, int count, long value, long defined) {
    long[] page = writable(address);
    int line = line(address);
    long mask = mask(address, count);
    setBytes(page, address, count, value);
    page[line + STORED] |= mask;
    page[line + DEFINED] = (page[line + DEFINED] & ~mask) | ((defined << address) & mask);
    page[line + CLOBBERED] &= ~mask;
  }

  /**
   * Does the same for the common case, and tells whether it is that: bytes that are defined, and so
   * in an active bank and in the footprint, and are no live payload.
   */
  boolean overwrite(int address, int count, long value) {
    long[] page = pageOrUntouched(address);
    int line = line(address);
    long mask = mask(address, count);
    long defined = page[line + DEFINED];
    if ((page[line + STORED] & defined & mask) != mask) {
      if ((defined & ~page[line + LIVE] & mask) != mask || page == FREED_PAYLOAD) {
        return false;
      }
      page[line + STORED] |= mask;
      page[line + CLOBBERED] &= ~mask;
    }
    setBytes(page, address, count, value);
    return true;
  }

  private static void setBytes(long[] page, int address, int count, long value) {
    int index = word(address);
    long bytes = lowBytes(count) << (address << 3);
    page[index] = (page[index] & ~bytes) | ((value << (address << 3)) & bytes);
  }

  /** Returns the first address from {@code start} up to {@code end} with the flag, or -1. */
  int firstWith(int flag, int start, int end) {
    return first(flag, 0, start, end);
  }

  /** Returns the first address from {@code start} up to {@code end} without the flag, or -1. */
  int firstWithout(int flag, int start, int end) {
    return first(flag, -1, start, end);
  }

  private int first(int flag, long invert, int start, int end) {
    long at = start;
    while (at < end) {
      long[] page = page((int) at);
      long word = page[line((int) at) + flag] ^ invert;
      long bits = word >>> at;
      if (bits != 0) {
        long rest = end - at;
        boolean within = rest >= Long.SIZE || bits << -rest != 0;
        return within ? (int) at + Long.numberOfTrailingZeros(bits) : -1;
      }
      at = (at | (isShared(page) ? PAGE_BYTES - 1 : 63)) + 1;
    }
    return -1;
  }

  void change(Change change, int start, int end) {
    int at = start;
    while (at < end) {
      int stop = Math.min(end - 1, at | (PAGE_BYTES - 1)) + 1;
      long[] page = page(at);
      if (!isShared(page)) {
        changeLines(change, page, at, stop);
      } else if (change != Change.FORGET_CLOBBERING && page != change.wholePage) {
        if (stop - at == PAGE_BYTES) {
          table[at >>> PAGE_BITS] = change.wholePage;
        } else {
          changeLines(change, writable(at), at, stop);
        }
      }
      at = stop;
    }
  }

  private static void changeLines(Change change, long[] page, int start, int end) {
    int last = line(end - 1);
    long mask = -1L << start;
    for (int line = line(start); line <= last; line += LINE_WORDS, mask = -1) {
      if (line == last) {
        mask &= -1L >>> -end;
      }
      if (change == Change.HAND_OUT) {
        long stored = page[line + STORED];
        long defined = page[line + DEFINED];
        page[line + CLOBBERED] |= stored & defined & mask;
        page[line + STORED] = stored & ~mask;
        page[line + DEFINED] = defined | mask;
        page[line + LIVE] |= mask;
      } else if (change == Change.TAKE_BACK) {
        page[line + LIVE] &= ~mask;
      } else {
        page[line + CLOBBERED] &= ~mask;
        if (change == Change.ERASE) {
          page[line + STORED] &= ~mask;
          page[line + DEFINED] &= ~mask;
        }
      }
    }
  }

  private long[] writable(int address) {
    long[] page = page(address);
    if (isShared(page)) {
      page = page == UNTOUCHED ? new long[page.length] : page.clone();
      table[address >>> PAGE_BITS] = page;
    }
    return page;
  }

  private static boolean isShared(long[] page) {
    return page == UNTOUCHED || page == LIVE_PAYLOAD || page == FREED_PAYLOAD;
  }

  /** Turns a bit for each byte of a word into a mask of those bytes. */
  private static long bytesOf(int flags) {
    long mask = 0;
    for (int rest = flags; rest != 0; rest &= rest - 1) {
      mask |= 0xFFL << (8 * Integer.numberOfTrailingZeros(rest));
    }
    return mask;
  }

  private static long lowBytes(int count) {
    return -1L >>> (64 - 8 * count);
  }

  /** Mixes the word's address as SplitMix64 does, and sets a bit in each byte so none is zero. */
  private static long garbage(int address) {
    long z = ((address >>> 3) + 1L) * 0x9E3779B97F4A7C15L;
    z = (z ^ (z >>> 30)) * 0xBF58476D1CE4E5B9L;
    z = (z ^ (z >>> 27)) * 0x94D049BB133111EBL;
    return (z ^ (z >>> 31)) | 0x1010101010101010L;
  }

  private static long[] uniform(int... flags) {
    long[] page = new long[DATA_WORDS + PAGE_LINES * LINE_WORDS];
    for (int line = DATA_WORDS; line < page.length; line += LINE_WORDS) {
      for (int flag : flags) {
        page[line + flag] = -1;
      }
    }
    return page;
  }
}
