package allocgrade.run;

import allocgrade.finding.ByteRange;
import allocgrade.finding.FindingKind;
import allocgrade.finding.Rule;

/** Judges {@code isAllocated}. */
record QueryAudit(Blocks blocks, Calls calls) {
  private static final Rule EXACT =
      new Rule(
          FindingKind.WRONG_IS_ALLOCATED,
          "isAllocated must be true exactly for the start of a live block.",
          "The bytes before an arbitrary address can look like a header without being one: they may"
              + " be payload, or left over from a block that was freed or merged.");

  void query(int address) {
    boolean expected = blocks.index().hasBlockAt(address);
    if (calls.isAllocated(address) != expected) {
      String what =
          blocks
              .holder(address)
              .map(
                  block ->
                      (block.address() == address ? "that is the start of " : "that is inside ")
                          + (blocks.isLive(block) ? "live " : "freed ")
                          + block.describe())
              .orElse("no block starts there");
      throw calls.reject(
          EXACT.broken(
              "isAllocated(" + address + ") returned " + !expected + ", but " + what + ".",
              String.valueOf(expected),
              String.valueOf(!expected)),
          ByteRange.of(address, 1));
    }
  }
}
