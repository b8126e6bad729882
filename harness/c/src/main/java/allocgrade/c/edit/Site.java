package allocgrade.c.edit;

/**
 * A piece of a function that can be replaced as a whole.
 *
 * @param from the index of its first token
 * @param to the index after its last
 * @param function the index of the brace that opens its function's body
 */
record Site(Kind kind, int from, int to, int function) {
  enum Kind {
    /** An expression with its semicolon, or a {@code return}, {@code break} or {@code continue}. */
    STATEMENT,
    /** That of an {@code if}. */
    CONDITION,
    LOOP_CONDITION,
    /** What a variable is initialised with. */
    VALUE
  }
}
