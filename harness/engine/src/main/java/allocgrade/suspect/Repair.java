package allocgrade.suspect;

import allocgrade.language.Edit;

/**
 * An edit with which the reproducer passes, and what it did to the traces that it was tried on.
 *
 * @param mended failing traces that now pass
 * @param complete whether it mended all, and broke none
 */
record Repair(Edit edit, int mended, boolean complete) {
  /** Returns how likely the edit is to undo the very mistake that was made, from 0 to 1. */
  double plausibility() {
    return complete ? Math.sqrt(edit.likelihood() * commonness(edit.kind())) : 0;
  }

  /** Returns how readily an edit of this kind is believed. Some kinds hide many a bug by luck. */
  static double commonness(Edit.Kind kind) {
    return switch (kind) {
      case COMPARISON, ORDER -> 1;
      case CONSTANT, OPERATOR -> 0.6;
      case GUARD -> 0.7;
      case NAME -> 0.45;
      case MISSING -> 0.4;
      case TERM -> 0.3;
      case CONDITION, EXTRA -> 0.2;
    };
  }
}
