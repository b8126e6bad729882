package allocgrade.suspect;

/**
 * What can speak for a line, or against it. A line's score is the sum of each sign's strength, from
 * 0 to 1, times its weight. The weights were fitted to the tuning bugs that docs/suspects.md names.
 */
enum Sign {
  /** Every failing trace reaches the line, and few operations do so without a failure following. */
  COVERAGE(1.9),
  /** It is a statement that could be dropped, such as a write or a call: not a test or a getter. */
  STATEMENT(0.9),
  ONLY_IN_INIT(-1.4),
  /** Free neighbours were not merged, and only frees reach the line. */
  ONLY_IN_FREE(3),
  /** It is in the call chain of the failing access. */
  FAILING_ACCESS(0.5),
  /** It wrote a size whose end was then read, and held something else. */
  STALE_END(1.4),
  /** It wrote next to bytes that were then read without having been written. */
  BESIDE_GARBAGE(1),
  /** An edit of the line makes all test traces pass. This is that edit's plausibility. */
  REPAIR(3.5),
  /** The share of the failing traces that an edit of the line mends before it is given up. */
  PARTIAL_REPAIR(3.6),
  /** Many edits of the line make the reproducer pass. */
  INFLUENCE(1.3);

  final double weight;

  Sign(double weight) {
    this.weight = weight;
  }
}
