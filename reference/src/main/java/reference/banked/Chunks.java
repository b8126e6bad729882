package reference.banked;

import allocgrade.spi.Memory;

/**
 * The layout of a chunk, in words of 4 bytes.
 *
 * <pre>
 * used: | header | payload and padding                            |
 * free: | header | older | newer | nothing: may be off | its size |
 * </pre>
 *
 * <p>The header holds the chunk's size, a multiple of 4, and two flags in the bits that this leaves
 * over. {@code older} and {@code newer} link a free chunk into one of the {@link FreeLists}. Its
 * last word lets the chunk after it find its start. A module's last chunk has none after it and
 * goes without, which keeps the far end of the module switched off.
 */
final class Chunks {
  static final int NONE = -1;
  static final int WORD = Integer.BYTES;
  static final int FREE_HEAD_BYTES = 3 * WORD;
  static final int LEAST_BYTES = FREE_HEAD_BYTES + WORD;

  private static final int USED = 1;
  private static final int FOLLOWS_FREE = 2;
  private static final int FLAGS = USED | FOLLOWS_FREE;

  private final Memory memory;
  private final Modules modules;

  Chunks(Memory memory, Modules modules) {
    this.memory = memory;
    this.modules = modules;
  }

  static int payloadOf(int chunk) {
    return chunk + WORD;
  }

  static int chunkOf(int payload) {
    return payload - WORD;
  }

  int size(int chunk) {
    return memory.getInt(chunk) & ~FLAGS;
  }

  boolean isUsed(int chunk) {
    return (memory.getInt(chunk) & USED) != 0;
  }

  /** Returns the next chunk of the module, or {@link #NONE}. */
  int next(int chunk) {
    int size = size(chunk);
    return modules.isLast(chunk, size) ? NONE : chunk + size;
  }

  /** Returns the size of the chunk before this one if that is free, else 0. */
  int freeBytesBefore(int chunk) {
    return (memory.getInt(chunk) & FOLLOWS_FREE) == 0 ? 0 : memory.getInt(chunk - WORD);
  }

  /** Returns the size of the chunk after this one if that is free, else 0. */
  int freeBytesAfter(int chunk, int size) {
    if (modules.isLast(chunk, size)) {
      return 0;
    }
    int header = memory.getInt(chunk + size);
    return (header & USED) == 0 ? header & ~FLAGS : 0;
  }

  /** Marks an existing chunk as used, with a new size. */
  void markUsed(int chunk, int size) {
    memory.putInt(chunk, size | USED | (memory.getInt(chunk) & FOLLOWS_FREE));
  }

  /** Tells the next chunk, if there is one, that this one is no longer free. */
  void announceUsed(int chunk, int size) {
    if (!modules.isLast(chunk, size)) {
      memory.putInt(chunk + size, memory.getInt(chunk + size) & ~FOLLOWS_FREE);
    }
  }

  /** Writes a free chunk. Neither of its neighbours may be free. */
  void markFree(int chunk, int size) {
    memory.putInt(chunk, size);
    if (!modules.isLast(chunk, size)) {
      memory.putInt(chunk + size - WORD, size);
      memory.putInt(chunk + size, memory.getInt(chunk + size) | FOLLOWS_FREE);
    }
  }

  int older(int chunk) {
    return memory.getInt(chunk + WORD);
  }

  void setOlder(int chunk, int older) {
    memory.putInt(chunk + WORD, older);
  }

  int newer(int chunk) {
    return memory.getInt(chunk + 2 * WORD);
  }

  void setNewer(int chunk, int newer) {
    memory.putInt(chunk + 2 * WORD, newer);
  }
}
