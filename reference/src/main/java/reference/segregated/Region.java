package reference.segregated;

import allocgrade.spi.Memory;

/**
 * Module 0 of the memory, read and written in <em>fields</em>: unsigned numbers just wide enough
 * for any size in the region and two flags. On a region of 50 bytes a header is then one byte.
 */
final class Region {
  static final int FLAG_BITS = 2;

  private final Memory memory;
  private final int bytes;
  private final int fieldBytes;
  private int activeBytes;

  Region(Memory memory) {
    this.memory = memory;
    bytes = memory.size() / memory.moduleCount();
    int bits = Integer.SIZE - Integer.numberOfLeadingZeros(bytes) + FLAG_BITS;
    int width = 1;
    while (width * Byte.SIZE < bits) {
      width *= 2;
    }
    fieldBytes = width;
  }

  int bytes() {
    return bytes;
  }

  int fieldBytes() {
    return fieldBytes;
  }

  long get(int address) {
    return switch (fieldBytes) {
      case Byte.BYTES -> Byte.toUnsignedLong(memory.getByte(address));
      case Short.BYTES -> Short.toUnsignedLong(memory.getShort(address));
      case Integer.BYTES -> Integer.toUnsignedLong(memory.getInt(address));
      default -> memory.getLong(address);
    };
  }

  void put(int address, long value) {
    switch (fieldBytes) {
      case Byte.BYTES -> memory.putByte(address, (byte) value);
      case Short.BYTES -> memory.putShort(address, (short) value);
      case Integer.BYTES -> memory.putInt(address, (int) value);
      default -> memory.putLong(address, value);
    }
  }

  /** Makes the bytes below {@code end} usable. Banks are switched on in order, and stay on. */
  void reach(int end) {
    while (activeBytes < end) {
      int bank = activeBytes / memory.bankSize();
      if (!memory.isActive(bank)) {
        memory.activate(bank);
      }
      activeBytes += memory.bankSize();
    }
  }
}
