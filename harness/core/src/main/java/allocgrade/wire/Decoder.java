package allocgrade.wire;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Reads what an {@link Encoder} wrote, and trusts none of it. */
final class Decoder {
  private static final int DEEPEST_NESTING = 100;

  private final byte[] buffer;
  private int position;
  private int depth;

  Decoder(byte[] buffer) {
    this.buffer = buffer;
  }

  @Nullable Object nullable(Codec codec) {
    if (choice(2) == 0) {
      return null;
    }
    if (++depth > DEEPEST_NESTING) {
      throw malformed("values nested more than " + DEEPEST_NESTING + " deep");
    }
    Object value = codec.read(this);
    depth--;
    return value;
  }

  long number() {
    long bits = 0;
    for (int shift = 0; shift < Long.SIZE; shift += 7) {
      if (position == buffer.length) {
        throw malformed("an early end");
      }
      byte next = buffer[position++];
      bits |= (next & 0x7FL) << shift;
      if (next >= 0) {
        return (bits >>> 1) ^ -(bits & 1);
      }
    }
    throw malformed("a number of more than 64 bits");
  }

  int between(int least, int most) {
    long value = number();
    if (value < least || value > most) {
      throw malformed(value + " where " + least + " to " + most + " is allowed");
    }
    return (int) value;
  }

  /** Reads an index into so many alternatives. */
  int choice(int alternatives) {
    return between(0, alternatives - 1);
  }

  /** Reads how many items follow. Each takes at least a byte, which bounds the answer. */
  int count() {
    int count = between(0, Integer.MAX_VALUE);
    if (count > buffer.length - position) {
      throw malformed("a count of " + count + " that runs past the end");
    }
    return count;
  }

  byte[] bytes() {
    int length = count();
    position += length;
    return Arrays.copyOfRange(buffer, position - length, position);
  }

  void expectEnd() {
    if (position != buffer.length) {
      throw malformed("bytes left over");
    }
  }

  MalformedDataException malformed(String found) {
    return new MalformedDataException(found + " at byte " + position + " of " + buffer.length);
  }
}
