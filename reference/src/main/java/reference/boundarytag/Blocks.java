package reference.boundarytag;

import allocgrade.spi.Memory;

/**
 * The layout of the heap: blocks side by side from {@link #first} to {@link #end}, in module 0.
 *
 * <pre>
 * block       block + 4 (aligned)          block + size
 * | header    | payload and padding | footer |
 * </pre>
 *
 * <p>Header and footer hold the same <em>tag</em>: the block's size, which is even, with the lowest
 * bit set while the block is in use. The header leads to the next block, and the footer lets that
 * block find its way back.
 */
final class Blocks {
  private static final int TAG_BYTES = Integer.BYTES;
  private static final int USED = 1;

  private final Memory memory;
  private final int granule;
  private final int first;
  private final int end;

  /** Lays the heap out as one free block, or as none if the memory is too small. */
  Blocks(Memory memory) {
    this.memory = memory;
    granule = Math.max(memory.alignment(), TAG_BYTES);
    first = granule - TAG_BYTES;
    int room = (memory.size() / memory.moduleCount() - first) & -granule;
    end = room >= sizeFor(1) ? first + room : first;
    if (end > first) {
      markFree(first, room);
    }
  }

  int first() {
    return first;
  }

  /** Returns the address just past the last block. */
  int end() {
    return end;
  }

  /** Returns the size of the smallest block that holds a payload; a long cannot overflow. */
  long sizeFor(int payloadBytes) {
    return (payloadBytes + 2L * TAG_BYTES + granule - 1) & -granule;
  }

  static int payloadOf(int block) {
    return block + TAG_BYTES;
  }

  static int blockOf(int payload) {
    return payload - TAG_BYTES;
  }

  int size(int block) {
    return memory.getInt(block) & ~USED;
  }

  /** Returns the largest payload that the block can hold. */
  int capacity(int block) {
    return size(block) - 2 * TAG_BYTES;
  }

  boolean isFree(int block) {
    return (memory.getInt(block) & USED) == 0;
  }

  int next(int block) {
    return block + size(block);
  }

  /** Returns the block before one that is not the first. */
  int previous(int block) {
    return block - (memory.getInt(block - TAG_BYTES) & ~USED);
  }

  void markUsed(int block, int size) {
    switchOn(block, size);
    putTag(block, size | USED);
    putTag(block + size - TAG_BYTES, size | USED);
  }

  void markFree(int block, int size) {
    putTag(block, size);
    putTag(block + size - TAG_BYTES, size);
  }

  private void putTag(int address, int tag) {
    switchOn(address, TAG_BYTES);
    memory.putInt(address, tag);
  }

  private void switchOn(int address, int length) {
    if (memory.bankSize() == memory.size() && memory.isActive(0)) {
      return;
    }
    int lastBank = (address + length - 1) / memory.bankSize();
    for (int bank = address / memory.bankSize(); bank <= lastBank; bank++) {
      if (!memory.isActive(bank)) {
        memory.activate(bank);
      }
    }
  }
}
