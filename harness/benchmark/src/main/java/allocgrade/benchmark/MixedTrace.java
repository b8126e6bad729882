package allocgrade.benchmark;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/** Generates a trace of allocations, frees and one reallocation in twenty, of 8 to 512 bytes. */
final class MixedTrace {
  private MixedTrace() {}

  /** Returns the text of a trace that keeps about {@code live} blocks. */
  static String text(int operations, int live) {
    Random random = new Random(1);
    StringBuilder text = new StringBuilder();
    List<Integer> ids = new ArrayList<>();
    for (int n = 0, nextId = 0; n < operations; n++) {
      int size = 8 + random.nextInt(505);
      if (!ids.isEmpty() && random.nextInt(20) == 0) {
        text.append("r ").append(ids.get(random.nextInt(ids.size()))).append(' ').append(size);
      } else if (random.nextInt(2 * live) < ids.size()) {
        Collections.swap(ids, random.nextInt(ids.size()), ids.size() - 1);
        text.append("f ").append(ids.remove(ids.size() - 1));
      } else {
        ids.add(nextId);
        text.append("a ").append(nextId++).append(' ').append(size);
      }
      text.append('\n');
    }
    return text.toString();
  }
}
