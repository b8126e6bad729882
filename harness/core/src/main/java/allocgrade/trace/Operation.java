package allocgrade.trace;

/** One line of a trace. An id or value that its kind does not have is 0. */
public record Operation(Op op, int id, int value) {
  public Operation withValue(int newValue) {
    return new Operation(op, id, newValue);
  }

  /** Returns its line in the native format. */
  public String text() {
    if (op == Op.POLICY) {
      return op.word() + " " + Policies.name(Policies.of(value));
    }
    return op.word() + (op.hasId() ? " " + id : "") + (op.hasValue() ? " " + value : "");
  }
}
