package allocgrade.finding;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The memory at one moment, in a bounded number of spans.
 *
 * @param operation the number of the operation just made, from 1; 0 stands for {@code init}
 * @param call that operation, such as {@code allocate(24)}
 * @param outcome what came of it, such as {@code block 1 at 40} or {@code refused}; may be empty
 * @param bankBytes the size of a bank; all of the memory on a flat machine
 * @param spans by rising address; together they cover the memory
 * @param offence the bytes that a finding is about, if this operation made one and there are any;
 *     they may lie partly or wholly outside the memory
 */
public record HeapPicture(
    int operation,
    String call,
    String outcome,
    int memoryBytes,
    int bankBytes,
    List<Span> spans,
    @Nullable ByteRange offence) {

  /** What bytes are used for. Bookkeeping is what the allocator wrote outside live payloads. */
  public enum Use {
    PAYLOAD,
    BOOKKEEPING,
    FREE,
    INACTIVE
  }

  /**
   * A run of bytes with one use.
   *
   * @param label the id of the block if this is the payload of exactly one, else empty
   */
  public record Span(int address, int bytes, Use use, String label) {}
}
