package allocgrade.trace;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A growing list of operations, three ints each, since a trace can hold millions. */
public final class Operations {
  private int[] packed = new int[48];
  private int size;

  public static Operations of(List<Operation> operations) {
    Operations all = new Operations();
    operations.forEach(operation -> all.add(operation.op(), operation.id(), operation.value()));
    return all;
  }

  /** Reads what {@link #toBytes} wrote. */
  public static Operations fromBytes(byte[] bytes) {
    Operations all = new Operations();
    all.packed = new int[bytes.length / Integer.BYTES];
    all.size = all.packed.length / 3;
    ByteBuffer.wrap(bytes).asIntBuffer().get(all.packed);
    return all;
  }

  /** Packs the operations for a probe. */
  public byte[] toBytes() {
    ByteBuffer bytes = ByteBuffer.allocate(3 * size * Integer.BYTES);
    bytes.asIntBuffer().put(packed, 0, 3 * size);
    return bytes.array();
  }

  public void add(Op op, int id, int value) {
    if (3 * size == packed.length) {
      packed = Arrays.copyOf(packed, 2 * packed.length + 3);
    }
    packed[3 * size] = op.code();
    packed[3 * size + 1] = id;
    packed[3 * size + 2] = value;
    size++;
  }

  public int size() {
    return size;
  }

  public Op op(int index) {
    return Op.of(packed[3 * index]);
  }

  public int id(int index) {
    return packed[3 * index + 1];
  }

  public int value(int index) {
    return packed[3 * index + 2];
  }

  public List<Operation> toList() {
    return IntStream.range(0, size).mapToObj(i -> new Operation(op(i), id(i), value(i))).toList();
  }
}
