package allocgrade.run;

import allocgrade.finding.ByteRange;
import allocgrade.finding.Edge;
import allocgrade.finding.FindingKind;
import allocgrade.finding.Rule;
import allocgrade.io.Decimals;
import allocgrade.machine.Machine;
import allocgrade.machine.MemoryRules;
import allocgrade.meter.Violation;
import allocgrade.plan.MachineSpec;

/** Judges where a granted block lies, and what a reallocation kept. */
final class PlacementAudit {
  private static final Rule INSIDE =
      new Rule(
          FindingKind.OUT_OF_BOUNDS,
          "A payload must lie wholly inside the memory.",
          "Check the room that is left at the end of the memory, with the header counted in. A"
              + " refusal is exactly NO_MEMORY.");
  private static final Rule BELOW_BREAK =
      new Rule(
          FindingKind.OUT_OF_BOUNDS,
          "A payload must lie wholly inside the part of the heap that you have asked for.",
          "Count the header and the padding when you work out how far the heap must grow.");
  private static final Rule ALIGNED =
      new Rule(
          FindingKind.MISALIGNED,
          "A payload must start at a multiple of memory.alignment().",
          "It is the payload that must be aligned, not the header, and the alignment is not always 8.");
  static final Rule DISJOINT =
      new Rule(
          FindingKind.OVERLAP,
          "A payload must share no byte with another live payload or with bookkeeping in use.",
          "Either a block is smaller than what was asked for (check rounding, and what splitting"
              + " leaves), or space in use is taken to be free (check marking, merging, and what you"
              + " return when nothing fits).");
  private static final Rule ONE_MODULE =
      new Rule(
          FindingKind.BANK_MISUSE,
          "A payload must lie within one module.",
          "Modules follow each other in the address space, but free space must not be joined"
              + " across their borders.");
  private static final Rule KEEP_DATA =
      new Rule(
          FindingKind.REALLOC_LOST_DATA,
          "reallocate must keep the first min(old, new) bytes, and all of them if it refuses.",
          "Check how many bytes are copied, and whether anything writes into the old payload"
              + " before the copy: freeing a block often does.");

  private final Machine machine;
  private final MachineSpec spec;
  private final Blocks blocks;
  private final Calls calls;

  PlacementAudit(Machine machine, Blocks blocks, Calls calls) {
    this.machine = machine;
    this.spec = machine.spec();
    this.blocks = blocks;
    this.calls = calls;
  }

  /** Throws unless a payload of this size may lie at this address. */
  void judge(int address, int size) {
    Edge edge = Edge.ofSize(size, spec.moduleBytes());
    if (edge != null) {
      String why =
          size <= 0
              ? "is not positive"
              : "is more than the " + spec.moduleBytes() + " bytes there are";
      throw calls.reject(
          edge.rule(FindingKind.BAD_SIZE_ACCEPTED)
              .broken(
                  answered(address, size) + ", though that size " + why + ".",
                  "NO_MEMORY",
                  "address " + address),
          null);
    }
    if (address < 0 || address > spec.memoryBytes() - size) {
      String all = ByteRange.of(0, spec.memoryBytes()).describe();
      throw misplaced(INSIDE, address, size, "the memory is " + all, "a payload within " + all);
    }
    if (address > machine.end() - size) {
      throw misplaced(
          BELOW_BREAK,
          address,
          size,
          "the break is at " + machine.end(),
          "a payload below the break");
    }
    int live = machine.firstLiveByte(address, address + size);
    if (live >= 0) {
      throw overlap(address, size, blocks.holder(live).orElseThrow());
    }
    if ((address & (spec.alignment() - 1)) != 0) {
      String multiple = "a multiple of " + spec.alignment();
      throw misplaced(
          ALIGNED, address, size, address + " is not " + multiple, "a start at " + multiple);
    }
    if (spec.modules() > 1
        && address / spec.moduleBytes() != (address + size - 1) / spec.moduleBytes()) {
      int border = (address / spec.moduleBytes() + 1) * spec.moduleBytes();
      throw misplaced(
          ONE_MODULE,
          address,
          size,
          "a new module starts at " + border,
          "a payload within one module");
    }
    judgeBanks(address, size);
  }

  /** Throws unless the old block's first {@code length} bytes are now at {@code address}. */
  void judgeKept(Block old, int address, int length, String outcome) {
    int lost = machine.firstLostByte(old.address(), address, length);
    if (lost >= 0) {
      throw calls.reject(
          KEEP_DATA.broken(
              "reallocate "
                  + outcome
                  + " "
                  + old.describe()
                  + ", but the payload's byte at offset "
                  + lost
                  + " (address "
                  + (address + lost)
                  + ") no longer holds its data.",
              "the first " + Decimals.count(length, "byte") + " kept",
              "only the first " + Decimals.count(lost, "byte") + " kept"),
          ByteRange.of((long) address + lost, 1));
    }
  }

  private void judgeBanks(int address, int size) {
    int bank = machine.banks().firstInactive(address, address + size);
    if (bank >= 0) {
      throw misplaced(
          MemoryRules.ACTIVE_BANKS,
          address,
          size,
          "bank " + bank + " is inactive",
          "a payload in active banks");
    }
  }

  private Violation overlap(int address, int size, Block hit) {
    ByteRange shared =
        new ByteRange(Math.max(address, hit.address()), Math.min(address + size, hit.end()));
    boolean encloses = address <= hit.address() && hit.end() <= address + size && size > hit.size();
    return calls.reject(
        DISJOINT.broken(
            answered(address, size)
                + ", so the payload is "
                + ByteRange.of(address, size).describe()
                + (encloses ? ". That encloses live " : ". That overlaps live ")
                + hit.describe()
                + ".",
            "no byte shared with a live block",
            Decimals.count(shared.end() - shared.start(), "byte")
                + " shared with block "
                + hit.id()),
        shared);
  }

  private Violation misplaced(Rule rule, int address, int size, String but, String expected) {
    ByteRange payload = ByteRange.of(address, size);
    return calls.reject(
        rule.broken(
            answered(address, size)
                + ", so the payload is "
                + payload.describe()
                + ", but "
                + but
                + ".",
            expected,
            payload.describe()),
        payload);
  }

  private String answered(int address, int size) {
    return calls.method() + " returned " + address + " for " + Decimals.count(size, "byte");
  }
}
