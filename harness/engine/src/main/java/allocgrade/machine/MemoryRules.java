package allocgrade.machine;

import allocgrade.finding.FindingKind;
import allocgrade.finding.Rule;

/** The rules that the memory enforces at each access. */
public final class MemoryRules {
  static final Rule IN_BOUNDS =
      new Rule(
          FindingKind.OUT_OF_BOUNDS,
          "Every access must lie inside the memory.",
          "Check what happens at the first and the last block, which lack a neighbour, and where"
              + " the address came from: an overflowed size, an end marker, or a garbage value.");
  static final Rule KEEP_PAYLOADS =
      new Rule(
          FindingKind.PAYLOAD_OVERWRITTEN,
          "A live payload belongs to the caller; the allocator must not write to it.",
          "Bookkeeping went to the wrong place. Recount the sizes of headers and footers when you"
              + " split or merge, and look for a link that is still followed after its block was"
              + " handed out.");
  static final Rule WRITE_FIRST =
      new Rule(
          FindingKind.UNINITIALISED_READ,
          "A byte must be written before it is read: memory starts as garbage, not zeroes.",
          "Does init write everything that later calls read? A bank also forgets its contents"
              + " whenever it is switched off.");
  static final Rule WRITE_BEFORE_ZEROES =
      new Rule(
          FindingKind.UNINITIALISED_READ,
          "A byte should be written before it is read, though fresh memory holds zeroes here.",
          "Does init write everything that later calls read? Memory that is reused is not zeroes.");
  public static final Rule ACTIVE_BANKS =
      new Rule(
          FindingKind.INACTIVE_BANK,
          "Only active banks may be accessed or hold a live payload.",
          "On a banked machine every bank starts inactive. Work out the first and the last bank"
              + " that a block touches, with its bookkeeping, and mind the neighbours that share"
              + " them.");
  static final Rule SWITCH_PROPERLY =
      new Rule(
          FindingKind.BANK_MISUSE,
          "A bank must exist, be inactive when it is activated, and active when it is deactivated.",
          "Ask isActive before switching: a flat machine's bank starts active, and a neighbouring"
              + " block may have switched this one already. Check the bank number at the very end"
              + " of the memory.");

  private MemoryRules() {}
}
