package allocgrade.wire;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A growing run of bytes. */
final class Encoder {
  private byte[] buffer = new byte[256];
  private int length;

  /** Writes a mark that says whether there is a value, then the value. */
  void nullable(@Nullable Object value, Codec codec) {
    number(value == null ? 0 : 1);
    if (value != null) {
      codec.write(value, this);
    }
  }

  /** Writes seven bits a byte, the sign lowest, so that numbers near zero are short. */
  void number(long value) {
    reserve(10);
    long rest = (value << 1) ^ (value >> 63);
    while ((rest & ~0x7FL) != 0) {
      buffer[length++] = (byte) (rest | 0x80);
      rest >>>= 7;
    }
    buffer[length++] = (byte) rest;
  }

  void bytes(byte[] value) {
    number(value.length);
    reserve(value.length);
    System.arraycopy(value, 0, buffer, length, value.length);
    length += value.length;
  }

  byte[] toByteArray() {
    return Arrays.copyOf(buffer, length);
  }

  private void reserve(int more) {
    if (more > buffer.length - length) {
      buffer = Arrays.copyOf(buffer, length + more + buffer.length);
    }
  }
}
