package allocgrade.c.wasm;

import static allocgrade.c.wasm.InvalidModuleException.check;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;

/** A position in a range of bytes. Every read checks that it stays within the range. */
final class Input {
  private static final long MAGIC_AND_VERSION = 0x1_6d73_6100L;

  private final byte[] bytes;
  private final int end;
  private int position;

  Input(byte[] bytes, int start, int end) {
    this.bytes = bytes;
    this.position = start;
    this.end = end;
  }

  /** Starts at the first section of a module or an object file. */
  static Input ofSections(byte[] file) {
    Input input = new Input(file, 0, file.length);
    check(input.fixed(8) == MAGIC_AND_VERSION, "not a WebAssembly file");
    return input;
  }

  int position() {
    return position;
  }

  int remaining() {
    return end - position;
  }

  boolean hasMore() {
    return position < end;
  }

  int u8() {
    check(position < end, "cut short");
    return bytes[position++] & 0xFF;
  }

  /** Reads a little-endian number of this many bytes. */
  long fixed(int count) {
    long value = 0;
    for (int i = 0; i < count; i++) {
      value |= (long) u8() << (8 * i);
    }
    return value;
  }

  /** Reads an unsigned LEB128 number. */
  long unsigned() {
    long value = 0;
    for (int shift = 0; shift < Long.SIZE; shift += 7) {
      int next = u8();
      value |= (next & 0x7FL) << shift;
      if (next < 0x80) {
        return value;
      }
    }
    throw new InvalidModuleException("a number is too long");
  }

  /** Reads a signed LEB128 number. */
  long signed() {
    int start = position;
    long value = unsigned();
    int unusedBits = Math.max(0, Long.SIZE - 7 * (position - start));
    return value << unusedBits >> unusedBits;
  }

  /** Reads a number that must be less than {@code bound}. */
  int below(int bound) {
    long value = unsigned();
    check(value >= 0 && value < bound, "an index or size is out of range");
    return (int) value;
  }

  /** Reads how many items follow. Each takes at least a byte, which bounds the number. */
  int count() {
    return below(remaining());
  }

  <T> List<T> vector(Supplier<T> item) {
    List<T> items = new ArrayList<>();
    for (int left = count(); left > 0; left--) {
      items.add(item.get());
    }
    return items;
  }

  /** Splits off the next bytes. */
  Input take(long length) {
    check(length >= 0 && length <= remaining(), "cut short");
    position += (int) length;
    return new Input(bytes, position - (int) length, position);
  }

  /** Splits off bytes that come after their length. */
  Input sized() {
    return take(unsigned());
  }

  byte[] rest() {
    return Arrays.copyOfRange(bytes, take(remaining()).position, end);
  }

  String name() {
    return new String(sized().rest(), UTF_8);
  }

  String zeroEndedText() {
    int start = position;
    int length = 0;
    while (u8() != 0) {
      length++;
    }
    return new String(bytes, start, length, UTF_8);
  }
}
