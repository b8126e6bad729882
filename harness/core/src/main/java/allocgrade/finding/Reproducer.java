package allocgrade.finding;

import java.util.List;

/**
 * A trace that shows a finding again when it is replayed with no flags.
 *
 * @param trace the text of a {@code .trace} file
 * @param pictures the heap after each of its last operations, the failing one last
 * @param accesses the reads and writes of the operations that are pictured; of a long call, the
 *     last
 * @param calls the calls that were under way at the failing access, innermost first; empty if it
 *     was an answer that was wrong
 */
public record Reproducer(
    String trace,
    int operations,
    List<HeapPicture> pictures,
    List<Access> accesses,
    List<Call> calls) {

  public static final int MAX_ACCESSES_PER_OPERATION = 40;

  public Reproducer(String trace, int operations, List<HeapPicture> pictures) {
    this(trace, operations, pictures, List.of(), List.of());
  }
}
