package allocgrade.finding;

import java.util.List;

/**
 * One use of the simulated memory by the allocator.
 *
 * @param operation the number of the operation that made it, from 1; 0 stands for {@code init}
 * @param content what was written or found, such as {@code 24} or {@code never written}; may be
 *     empty
 * @param calls the calls that led to it, innermost first
 */
public record Access(int operation, Kind kind, ByteRange bytes, String content, List<Call> calls) {
  /** What is done to the bytes. A copy is a read and a write. */
  public enum Kind {
    READ,
    WRITE,
    ACTIVATE,
    DEACTIVATE
  }
}
