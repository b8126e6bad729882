package allocgrade.run;

import allocgrade.spi.Policy;

/**
 * The orders of a free list that a first fit may still be following: newest first, or oldest first.
 * They can be told only for one row of frees, since merging and splitting may move a hole anywhere.
 */
final class FirstFitOrders {
  private enum Phase {
    NOTHING_FREED,
    FREEING,
    GRANTING,
    UNKNOWN
  }

  private Phase phase = Phase.NOTHING_FREED;
  private boolean accepted;
  private boolean newestFirst = true;
  private boolean oldestFirst = true;

  void acceptListOrder() {
    accepted = true;
  }

  boolean acceptsListOrder() {
    return accepted;
  }

  void freed() {
    phase = phase == Phase.NOTHING_FREED || phase == Phase.FREEING ? Phase.FREEING : Phase.UNKNOWN;
  }

  void granted() {
    if (phase == Phase.FREEING) {
      phase = Phase.GRANTING;
    }
  }

  /** A new policy may sort the list anew. */
  void policyChanged() {
    if (phase != Phase.NOTHING_FREED) {
      loseTrack();
    }
  }

  void loseTrack() {
    phase = Phase.UNKNOWN;
  }

  /**
   * Tells whether some order explains all choices so far.
   *
   * @param taken which of the fitting holes was taken, from 0 for the oldest; -1 for another hole
   */
  boolean explain(int taken, int fitting) {
    if (phase == Phase.UNKNOWN) {
      return true;
    }
    if (taken >= 0) {
      newestFirst &= taken == fitting - 1;
      oldestFirst &= taken == 0;
    }
    return newestFirst || oldestFirst;
  }

  /** Returns a sentence to add to a finding, or nothing. */
  String note(Policy policy) {
    return accepted && policy == Policy.FIRST_FIT
        ? " Nor do the choices so far follow the order in which the holes were freed."
        : "";
  }
}
