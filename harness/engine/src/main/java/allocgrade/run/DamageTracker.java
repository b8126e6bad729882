package allocgrade.run;

import allocgrade.finding.ByteRange;
import allocgrade.finding.Finding;
import allocgrade.finding.FindingKind;
import allocgrade.machine.ReadListener;
import allocgrade.meter.Subject;
import allocgrade.meter.Violation;
import java.util.EnumSet;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Watches suspect reads, and traces a failure back to the damage that caused it. */
final class DamageTracker implements ReadListener {
  /** What an allocator does once it has picked up a garbage size or address. */
  private static final Set<FindingKind> CRASHES =
      EnumSet.of(
          FindingKind.OUT_OF_BOUNDS,
          FindingKind.MISALIGNED,
          FindingKind.UNINITIALISED_READ,
          FindingKind.INACTIVE_BANK,
          FindingKind.BANK_MISUSE,
          FindingKind.EXCEPTION,
          FindingKind.STEP_LIMIT,
          FindingKind.MEMORY_LIMIT);

  /** Wrong answers, which garbage explains only if it was read on the way to them. */
  private static final Set<FindingKind> WRONG_ANSWERS =
      EnumSet.of(
          FindingKind.LOST_MEMORY,
          FindingKind.NO_COALESCING,
          FindingKind.WRONG_HOLES,
          FindingKind.WRONG_FRAGMENT_COUNT);

  private final Subject subject;
  private final Blocks blocks;
  private final boolean zeroed;
  private boolean locates = true;
  private int operation;
  private @Nullable Violation undefinedRead;
  private int undefinedReadOperation;
  private int lastUndefinedReadOperation = -1;
  private @Nullable ClobberedRead clobbered;

  /** A read of bookkeeping that a payload had overwritten. */
  private record ClobberedRead(
      int operation, int address, String holder, @Nullable Throwable stack) {}

  DamageTracker(Subject subject, Blocks blocks, boolean zeroed) {
    this.zeroed = zeroed;
    this.subject = subject;
    this.blocks = blocks;
  }

  /** Spares the reading of stack traces, and so leaves most faults without a line. */
  void stopLocating() {
    locates = false;
    subject.meter().dropStacks();
  }

  void beginOperation(int number) {
    operation = number;
  }

  @Override
  public void readClobbered(int address) {
    // isAllocated is given addresses inside payloads on purpose.
    if (clobbered == null && !subject.meter().method().equals("isAllocated")) {
      String holder = blocks.holder(address).map(Block::describe).orElse("an earlier block");
      clobbered = new ClobberedRead(operation, address, holder, locates ? new Throwable() : null);
    }
  }

  @Override
  public void readUndefined(ByteRange bytes, Supplier<Finding> finding) {
    if (!zeroed && clobbered != null && clobbered.operation() == operation) {
      throw subject.meter().trip(finding.get(), bytes);
    }
    lastUndefinedReadOperation = operation;
    if (undefinedRead == null) {
      undefinedRead = new Violation(finding.get(), bytes);
      undefinedReadOperation = operation;
    }
  }

  /** Returns the first read of undefined bytes, if there was one. */
  @Nullable Fault warning() {
    return undefinedRead == null ? null : located(undefinedRead, undefinedReadOperation);
  }

  /** Returns the failure as the student should hear of it: by its cause rather than its symptom. */
  Fault explain(Violation violation) {
    Fault symptom = located(violation, operation);
    FindingKind kind = symptom.finding().kind();
    // Zeroes were promised, so reading them explains nothing.
    Fault warning = zeroed ? null : warning();
    if (clobbered != null && (warning == null || clobbered.operation() <= warning.operation())) {
      if (CRASHES.contains(kind) || WRONG_ANSWERS.contains(kind)) {
        return overlapWithBookkeeping(clobbered, symptom);
      }
      if (kind == FindingKind.OVERLAP || kind == FindingKind.PAYLOAD_OVERWRITTEN) {
        return new Fault(
            symptom.finding().causedBy(describe(clobbered)), operation, symptom.offence());
      }
    }
    if (warning != null
        && (CRASHES.contains(kind)
            || (WRONG_ANSWERS.contains(kind) && lastUndefinedReadOperation == operation))) {
      Finding both = extended(warning.finding(), "What followed: " + symptom.finding().message());
      return new Fault(both, operation, warning.offence());
    }
    return symptom;
  }

  private Fault overlapWithBookkeeping(ClobberedRead read, Fault symptom) {
    Finding overlap =
        PlacementAudit.DISJOINT.broken(
            describe(read) + " What followed: " + symptom.finding().message(),
            "bookkeeping outside every payload",
            "bookkeeping at byte " + read.address() + ", inside a payload");
    return new Fault(at(overlap, read.stack()), operation, ByteRange.of(read.address(), 1));
  }

  private static String describe(ClobberedRead read) {
    return "The allocator kept bookkeeping at byte "
        + read.address()
        + ", but handed that byte out inside "
        + read.holder()
        + ", and the caller overwrote it. Operation "
        + read.operation()
        + " then read it back.";
  }

  private Fault located(Violation violation, int number) {
    Finding finding = violation.finding();
    ByteRange offence = violation.offence();
    boolean atAccess = finding.location() == null;
    if (atAccess
        && offence != null
        && (finding.kind() == FindingKind.PAYLOAD_OVERWRITTEN
            || finding.kind() == FindingKind.INACTIVE_BANK)) {
      Block hit = blocks.holder(offence.start()).filter(blocks::isLive).orElse(null);
      if (hit != null) {
        finding = extended(finding, "It hits " + hit.describe() + ".");
      }
    }
    return new Fault(atAccess ? at(finding, violation) : finding, number, offence);
  }

  private Finding at(Finding finding, @Nullable Throwable stack) {
    return locates && stack != null ? finding.at(subject.locate(stack)) : finding;
  }

  private static Finding extended(Finding finding, String sentence) {
    return finding
        .rule()
        .broken(finding.message() + " " + sentence, finding.expected(), finding.actual())
        .at(finding.location());
  }
}
