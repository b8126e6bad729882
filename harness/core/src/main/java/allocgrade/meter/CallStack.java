package allocgrade.meter;

import java.util.Arrays;

/**
 * The student methods under way, by number. It tells which calls close a cycle, so that recursion
 * costs one step a round, as a loop does, however many methods take part in it.
 */
final class CallStack {
  /** By depth. A call that closed a cycle is negated, and a level that holds no method is 0. */
  private int[] methods = new int[64];

  private int depth;

  int depth() {
    return depth;
  }

  void unwindTo(int level) {
    depth = level;
  }

  /** Adds a call, and tells whether its method has been entered since the last cycle closed. */
  boolean push(int levels, int method) {
    int level = depth;
    while (level > 0 && methods[level] >= 0 && methods[level] != method) {
      level--;
    }
    boolean closesCycle = Math.abs(methods[level]) == method;
    if (depth + levels >= methods.length) {
      methods = Arrays.copyOf(methods, 2 * (depth + levels));
    }
    for (int i = 1; i < levels; i++) {
      methods[++depth] = 0;
    }
    methods[++depth] = closesCycle ? -method : method;
    return closesCycle;
  }
}
