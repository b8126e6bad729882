package allocgrade.trace;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/**
 * A growing list of operations. A trace can hold millions, so each takes only a byte for its kind,
 * then its id and its value at seven bits a byte.
 */
public final class Operations {
  private static final int MAX_BYTES_EACH = 11;

  /** Less than one operation may take, so that adding to a shared array copies it first. */
  private static final int COUNTS_BYTES = 2 * Integer.BYTES;

  /** Is shown the operations in turn, with no object made for each. */
  public interface Visitor {
    void visit(Op op, int id, int value);
  }

  private byte[] packed = new byte[8 * MAX_BYTES_EACH];
  private int length;
  private int lastStart;
  private int size;

  public static Operations of(List<Operation> operations) {
    Operations all = new Operations();
    operations.forEach(operation -> all.add(operation.op(), operation.id(), operation.value()));
    return all;
  }

  /** Reads what {@link #toBytes} wrote. It shares the array, and never changes it. */
  public static Operations fromBytes(byte[] bytes) {
    Operations all = new Operations();
    all.packed = bytes;
    if (bytes.length > 0) {
      ByteBuffer counts = ByteBuffer.wrap(bytes, bytes.length - COUNTS_BYTES, COUNTS_BYTES);
      all.length = bytes.length - COUNTS_BYTES;
      all.size = counts.getInt();
      all.lastStart = counts.getInt();
    }
    return all;
  }

  /** Packs the operations for a probe. */
  public byte[] toBytes() {
    return ByteBuffer.allocate(length + COUNTS_BYTES)
        .put(packed, 0, length)
        .putInt(size)
        .putInt(lastStart)
        .array();
  }

  public void add(Op op, int id, int value) {
    if (packed.length - length < MAX_BYTES_EACH) {
      packed = Arrays.copyOf(packed, 2 * length + MAX_BYTES_EACH);
    }
    lastStart = length;
    packed[length] = (byte) op.code();
    length = write(value, write(id, length + 1));
    size++;
  }

  /** Makes room at once for adding all of {@code more}. */
  public void reserveFor(Operations more) {
    packed = Arrays.copyOf(packed, length + more.length + MAX_BYTES_EACH);
  }

  public int size() {
    return size;
  }

  public void forEach(Visitor visitor) {
    for (Cursor cursor = new Cursor(0); cursor.at < length; ) {
      visitor.visit(cursor.op(), cursor.number(), cursor.number());
    }
  }

  public Optional<Operation> last() {
    Cursor cursor = new Cursor(lastStart);
    return size == 0
        ? Optional.empty()
        : Optional.of(new Operation(cursor.op(), cursor.number(), cursor.number()));
  }

  public List<Operation> toList() {
    List<Operation> list = new ArrayList<>(size);
    forEach((op, id, value) -> list.add(new Operation(op, id, value)));
    return Collections.unmodifiableList(list);
  }

  /** Writes the low bits first, with the top bit of a byte set if more follow. */
  private int write(int number, int start) {
    byte[] bytes = packed;
    int at = start;
    int rest = number;
    for (; (rest & ~0x7F) != 0; rest >>>= 7) {
      bytes[at++] = (byte) (rest | 0x80);
    }
    bytes[at] = (byte) rest;
    return at + 1;
  }

  private final class Cursor {
    private final byte[] bytes = packed;
    private int at;

    Cursor(int start) {
      at = start;
    }

    Op op() {
      return Op.of(bytes[at++]);
    }

    int number() {
      int number = 0;
      for (int shift = 0; ; shift += 7) {
        byte next = bytes[at++];
        number |= (next & 0x7F) << shift;
        if (next >= 0) {
          return number;
        }
      }
    }
  }
}
