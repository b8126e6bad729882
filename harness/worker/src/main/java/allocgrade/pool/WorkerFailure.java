package allocgrade.pool;

/** A worker failed, through no fault of the hand-in that we know of. */
sealed class WorkerFailure extends Exception {
  WorkerFailure(String whatHappened) {
    super(whatHappened);
  }

  /** The worker died, fell silent or sent garbage, as opposed to reporting a fault. */
  static final class Lost extends WorkerFailure {
    Lost(String whatHappened) {
      super(whatHappened);
    }
  }
}
