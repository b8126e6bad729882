package allocgrade.suspect;

import static java.util.Objects.requireNonNull;

import allocgrade.finding.Access;
import allocgrade.finding.Call;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Finds signs in who wrote, or failed to write, the bytes that the reproducer read. */
final class MemorySigns {
  /** A smaller number is a flag or a count, not the size of a block. */
  private static final int MIN_BLOCK_BYTES = 8;

  private final AccessLog log;
  private final Evidence evidence;

  /** The allocator's writes of one word that nothing has replaced, the latest last. */
  private final Map<Long, AccessLog.Event> words = new LinkedHashMap<>();

  private MemorySigns(AccessLog log, Evidence evidence) {
    this.log = log;
    this.evidence = evidence;
  }

  static void add(AccessLog log, Evidence evidence) {
    List<Call> chain = log.failingCalls();
    for (int depth = 0; depth < chain.size(); depth++) {
      String sentence =
          depth == 0
              ? "This is where the bug shows."
              : "This line calls " + chain.get(depth - 1).method() + ", where the bug shows.";
      evidence.add(chain.get(depth).location(), Sign.FAILING_ACCESS, 1, sentence);
    }
    if (log.isComplete()) {
      new MemorySigns(log, evidence).findFirstBadRead();
    }
  }

  /** Only the first counts: after it, the allocator works with a wrong number. */
  private void findFirstBadRead() {
    for (AccessLog.Event event : log.events()) {
      if (event.kind == Access.Kind.WRITE && event.value != null) {
        words.remove(event.bytes.start());
        words.put(event.bytes.start(), event);
      } else if (event.kind == Access.Kind.READ
          && event.bytes.start() >= 0
          && (isStaleEnd(event) || isGarbage(event))) {
        return;
      }
    }
  }

  /** Looks for a size that was written after the bytes at its end, and that they disagree with. */
  private boolean isStaleEnd(AccessLog.Event read) {
    AccessLog.Event old = read.readsGarbage() ? null : read.source;
    AccessLog.Event header =
        latest(
            write ->
                sizeIn(write) >= MIN_BLOCK_BYTES
                    && write.bytes.start() < read.bytes.start()
                    && write.bytes.start() + sizeIn(write) == read.bytes.end());
    if (header == null
        || header.operation == read.operation
        || (old != null && !isOutdatedFooter(old, header))) {
      return false;
    }
    String held = old == null ? "held nothing of yours" : "was still from " + when(old);
    blame(
        header,
        Sign.STALE_END,
        "In "
            + when(header)
            + " this line wrote the size "
            + sizeIn(header)
            + " at byte "
            + header.bytes.start()
            + ", but the end of that block, at byte "
            + read.bytes.start()
            + ", "
            + held
            + " when "
            + when(read)
            + " read it.");
    return true;
  }

  /** A link can look like a size, so a footer counts only if it once had a header to match. */
  private boolean isOutdatedFooter(AccessLog.Event old, AccessLog.Event header) {
    return old.value != null
        && old.operation < header.operation
        && !old.value.equals(header.value)
        && log.events().stream()
            .anyMatch(
                twin ->
                    twin.operation == old.operation
                        && old.value.equals(twin.value)
                        && twin.bytes.start() == old.bytes.end() - sizeIn(old));
  }

  private boolean isGarbage(AccessLog.Event read) {
    AccessLog.Event neighbour =
        read.readsGarbage()
            ? latest(
                write ->
                    write.bytes.start() != read.bytes.start()
                        && Math.abs(write.bytes.start() - read.bytes.start()) <= Long.BYTES)
            : null;
    if (neighbour != null) {
      blame(
          neighbour,
          Sign.BESIDE_GARBAGE,
          "In "
              + when(neighbour)
              + " this line wrote "
              + neighbour.bytes.describe()
              + ", but byte "
              + read.bytes.start()
              + " nearby held nothing of yours when "
              + when(read)
              + " read it.");
    }
    return read.readsGarbage();
  }

  private AccessLog.@Nullable Event latest(Predicate<AccessLog.Event> wanted) {
    AccessLog.Event found = null;
    for (AccessLog.Event write : words.values()) {
      found = wanted.test(write) ? write : found;
    }
    return found;
  }

  /** Allocators keep a flag in the sign of a size, or in its low bits. */
  private static long sizeIn(AccessLog.Event write) {
    return Math.abs(requireNonNull(write.value)) & ~3;
  }

  private static String when(AccessLog.Event event) {
    return CoverageSigns.operations(List.of(event.operation));
  }

  private void blame(AccessLog.Event write, Sign sign, String sentence) {
    log.calls(write).forEach(call -> evidence.add(call.location(), sign, 1, sentence));
  }
}
