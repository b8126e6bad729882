package allocgrade.c.runtime;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import allocgrade.c.wasm.WasmModule;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A program's stack, constants and globals. Resetting it costs only what the last run wrote. */
final class OwnMemory {

  /** The stack never reaches the addresses below this, where NULL points. */
  private static final int GUARD_BYTES = 64 << 10;

  private static final int NEAR = 1 << 20;

  private final Image.Layout layout;
  private final ByteBuffer bytes;
  private final int stackTop;
  private int stackPointer;
  private int writtenFrom;
  private int writtenTo;

  OwnMemory(Image.Layout layout) {
    this.layout = layout;
    bytes = ByteBuffer.allocate(layout.globalsEnd()).order(ByteOrder.LITTLE_ENDIAN);
    stackTop = layout.stackTop();
    writtenFrom = stackTop;
    writtenTo = layout.globalsEnd();
  }

  void reset() {
    Arrays.fill(bytes.array(), writtenFrom, writtenTo, (byte) 0);
    for (WasmModule.Segment segment : layout.data()) {
      int count = Math.min(segment.bytes().length, writtenTo - segment.address());
      if (count > 0) {
        bytes.put(segment.address(), segment.bytes(), 0, count);
      }
    }
    stackPointer = stackTop;
    writtenFrom = stackTop;
    writtenTo = stackTop;
  }

  long stackPointer() {
    return stackPointer;
  }

  /** Returns false if the address is not on the stack. */
  boolean moveStackPointer(long address) {
    boolean fits = address >= Math.min(GUARD_BYTES, stackTop) && address <= stackTop;
    if (fits) {
      stackPointer = (int) address;
    }
    return fits;
  }

  /** Tells whether the range is in use. The frames of calls that have returned are not. */
  boolean holds(long address, long count) {
    return address >= stackPointer && address <= bytes.capacity() - count;
  }

  boolean isNear(long address) {
    return address > stackTop - NEAR && address < (long) bytes.capacity() + NEAR;
  }

  long get(int address, int count) {
    return switch (count) {
      case 1 -> bytes.get(address);
      case 2 -> bytes.getShort(address);
      case 4 -> bytes.getInt(address);
      default -> bytes.getLong(address);
    };
  }

  /** Returns false, and writes nothing, if the range holds a constant. */
  boolean put(int address, int count, long value) {
    if (Math.max(address, stackTop) < Math.min(address + count, layout.constantsEnd())) {
      return false;
    }
    writtenFrom = Math.min(writtenFrom, address);
    writtenTo = Math.max(writtenTo, address + count);
    switch (count) {
      case 1 -> bytes.put(address, (byte) value);
      case 2 -> bytes.putShort(address, (short) value);
      case 4 -> bytes.putInt(address, (int) value);
      default -> bytes.putLong(address, value);
    }
    return true;
  }

  /** Reads a string, a char for each byte, without any check failing; null if it is not here. */
  @Nullable String text(long address, int maxChars) {
    if (!holds(address, 1)) {
      return null;
    }
    int start = (int) address;
    int end = start;
    while (end < bytes.capacity() && end - start < maxChars && bytes.get(end) != 0) {
      end++;
    }
    return new String(bytes.array(), start, end - start, ISO_8859_1);
  }
}
