package allocgrade.finding;

import java.util.List;

/**
 * A trace that shows a finding again when it is replayed with no flags.
 *
 * @param trace the text of a {@code .trace} file
 * @param pictures the heap after each of its last operations, the failing one last
 */
public record Reproducer(String trace, int operations, List<HeapPicture> pictures) {}
