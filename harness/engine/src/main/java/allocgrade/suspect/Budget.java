package allocgrade.suspect;

/** The work that a search may still do, in units that take about as long as two steps. */
final class Budget {
  private static final int STEPS_PER_UNIT = 2;
  private static final int PER_RUN = 250;
  private static final int PER_OPERATION = 25;
  private static final int PER_LOAD = 30_000;
  private static final int PER_EDIT_LOADED = 100;

  private static final int EXTENSION = 300_000;

  private long left;
  private boolean stopped;

  Budget(long work) {
    left = work;
  }

  boolean isLeft() {
    return left > 0;
  }

  /** Allows for one more small search, whatever has been spent. */
  void extend() {
    left = stopped ? 0 : Math.max(left, EXTENSION);
  }

  /** Ends all search: the JVM has run out of heap or stack. */
  void stop() {
    stopped = true;
    left = 0;
  }

  boolean isStopped() {
    return stopped;
  }

  void spendOnRun(int operations, long steps) {
    left -= PER_RUN + (long) PER_OPERATION * operations + steps / STEPS_PER_UNIT;
  }

  void spendOnLoad(int edits) {
    left -= PER_LOAD + (long) PER_EDIT_LOADED * edits;
  }
}
