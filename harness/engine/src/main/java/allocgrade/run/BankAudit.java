package allocgrade.run;

import allocgrade.finding.FindingKind;
import allocgrade.finding.Rule;
import allocgrade.io.Decimals;
import allocgrade.machine.Banks;
import allocgrade.machine.Machine;
import allocgrade.plan.MachineSpec;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/**
 * Judges how sparingly banks are used. Each check passes unless the run has shown enough to tell.
 */
final class BankAudit {
  /** How many small allocate-and-free rounds an allocator may take to switch idle banks off. */
  static final int IDLE_ROUNDS = 150;

  private static final int MIN_ROUNDS = 4;
  private static final int MIN_SMALL_BLOCKS = 4;
  private static final int MIN_EMPTIED_BANKS = 12;

  /** A block is small if this many would fit in a bank. */
  private static final int SMALL_PER_BANK = 16;

  private static final Rule REUSE =
      new Rule(
          FindingKind.NO_BANK_REUSE,
          "Allocating and freeing one small block over and over must take fewer activations than"
              + " allocations.",
          "Activation is slow. Prefer space in a bank that is already on, and do not switch a bank"
              + " off the moment that it empties.");
  private static final Rule SHARE =
      new Rule(
          FindingKind.NO_BANK_REUSE,
          "Small blocks must share banks.",
          "A bank is the unit of power, not of allocation: what a block leaves of it can serve the next.");
  private static final Rule SWITCH_OFF =
      new Rule(
          FindingKind.NO_BANK_REUSE,
          "Banks that free has emptied must be switched off, at once or after a short delay.",
          "After a free, find the banks that hold neither payload nor bookkeeping that you still need.");

  private final MachineSpec spec;
  private final Banks banks;
  private final Blocks blocks;
  private final Calls calls;
  private final BitSet everHeldPayload = new BitSet();
  private long activationsInInit;
  private int smallRounds;
  private boolean onlySmallRounds = true;

  BankAudit(Machine machine, Blocks blocks, Calls calls) {
    this.spec = machine.spec();
    this.banks = machine.banks();
    this.blocks = blocks;
    this.calls = calls;
  }

  void initialised() {
    activationsInInit = banks.activations();
  }

  /** Notes a block that is about to become live. */
  void granted(Block block) {
    if (spec.banked()) {
      everHeldPayload.set(firstBank(block), lastBank(block) + 1);
      onlySmallRounds &= blocks.liveCount() == 0 && isSmall(block);
      smallRounds++;
    }
  }

  void judgeReuse() {
    long activations = banks.activations() - activationsInInit;
    if (onlySmallRounds
        && smallRounds >= MIN_ROUNDS * spec.modules()
        && activations >= smallRounds) {
      throw calls.blame(
          "allocate",
          REUSE.broken(
              smallRounds
                  + " rounds of allocating and freeing one small block took "
                  + activations
                  + " activations.",
              "fewer than " + smallRounds + " activations",
              activations + " activations"),
          null);
    }
  }

  void judgeSharing() {
    List<Block> live = blocks.byAddress();
    if (!spec.banked()
        || live.size() < MIN_SMALL_BLOCKS * spec.modules()
        || !live.stream().allMatch(block -> isSmall(block) && block.size() == live.get(0).size())) {
      return;
    }
    for (int i = 1; i < live.size(); i++) {
      if (lastBank(live.get(i - 1)) == firstBank(live.get(i))) {
        return;
      }
    }
    throw calls.blame(
        "allocate",
        SHARE.broken(
            live.size()
                + " blocks of "
                + Decimals.count(live.get(0).size(), "byte")
                + " are live, each alone in a bank of "
                + spec.bankBytes()
                + " bytes.",
            "some of them in one bank",
            live.size() + " different banks"),
        null);
  }

  /** Returns the banks that have held payload, if all are empty and there are enough to judge. */
  Optional<BitSet> emptiedBanks() {
    return blocks.liveCount() == 0
            && everHeldPayload.cardinality() >= MIN_EMPTIED_BANKS * spec.modules()
        ? Optional.of((BitSet) everHeldPayload.clone())
        : Optional.empty();
  }

  /** Half may stay on, for bookkeeping and as a reserve. */
  void judgeSwitchedOff(BitSet emptied) {
    BitSet stillOn = banks.active();
    stillOn.and(emptied);
    int all = emptied.cardinality();
    if (stillOn.cardinality() > all / 2) {
      throw calls.blame(
          "free",
          SWITCH_OFF.broken(
              "Every block has been freed, and "
                  + IDLE_ROUNDS
                  + " tiny blocks have come and gone since, but "
                  + stillOn.cardinality()
                  + " of the "
                  + all
                  + " emptied banks are still active.",
              "at most " + all / 2 + " of them active",
              stillOn.cardinality() + " active"),
          null);
    }
  }

  private boolean isSmall(Block block) {
    return Math.max(block.size(), spec.alignment()) <= spec.bankBytes() / SMALL_PER_BANK;
  }

  private int firstBank(Block block) {
    return block.address() / spec.bankBytes();
  }

  private int lastBank(Block block) {
    return (block.end() - 1) / spec.bankBytes();
  }
}
