package reference.banked;

import allocgrade.spi.Memory;

/**
 * Where chunks can lie. Each module is a heap of its own, so no chunk crosses a border.
 *
 * <pre>
 * | module                                           | module ...
 * | padding | chunk | chunk | ...   | chunk | padding |
 *           firstChunk              firstChunk + capacity
 * </pre>
 *
 * <p>The first chunk's payload is aligned and every chunk's size is a multiple of the
 * <em>granule</em>, so all payloads are aligned.
 */
final class Modules {
  private final int moduleBytes;
  private final int granule;

  Modules(Memory memory) {
    moduleBytes = memory.banksPerModule() * memory.bankSize();
    granule = Math.max(memory.alignment(), Chunks.WORD);
  }

  /** Returns the size of the smallest chunk that holds a payload; a long cannot overflow. */
  long chunkSizeFor(int payloadBytes) {
    return roundUp(Math.max((long) payloadBytes + Chunks.WORD, Chunks.LEAST_BYTES));
  }

  int moduleBytes() {
    return moduleBytes;
  }

  int moduleOf(int address) {
    return address / moduleBytes;
  }

  /** Returns the first chunk of a module whose {@link #capacity} is not 0. */
  int firstChunk(int module) {
    return module * moduleBytes + padding(module);
  }

  /** Returns the bytes that a module has for chunks: 0 if it is too small for even one. */
  int capacity(int module) {
    int bytes = (moduleBytes - padding(module)) & -granule;
    return bytes < Chunks.LEAST_BYTES ? 0 : bytes;
  }

  /** Returns the address just past the module that holds {@code address}. */
  int endOfModuleAt(int address) {
    return (moduleOf(address) + 1) * moduleBytes;
  }

  /** Tells whether a chunk of this size has no other after it in its module. */
  boolean isLast(int chunk, int size) {
    return endOfModuleAt(chunk) - (chunk + size) < granule;
  }

  private int padding(int module) {
    long firstHeaderEnd = (long) module * moduleBytes + Chunks.WORD;
    return (int) (roundUp(firstHeaderEnd) - firstHeaderEnd);
  }

  private long roundUp(long bytes) {
    return (bytes + granule - 1) & -granule;
  }
}
