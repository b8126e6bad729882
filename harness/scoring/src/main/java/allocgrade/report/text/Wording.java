package allocgrade.report.text;

import allocgrade.Internal;
import allocgrade.finding.Finding;
import allocgrade.finding.FindingKind;
import allocgrade.finding.SourceLocation;
import allocgrade.io.Decimals;
import allocgrade.observe.RunRecord;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;

/** Names and numbers as people read them. */
@Internal
public final class Wording {
  private Wording() {}

  /** Returns a heading for a kind of finding. */
  public static String title(FindingKind kind) {
    return switch (kind) {
      case BAD_ARCHIVE -> "The hand-in cannot be opened";
      case COMPILE_ERROR -> "The code does not compile";
      case NO_ALLOCATOR -> "No allocator to grade";
      case NOT_IMPLEMENTED -> "A method is not implemented";
      case OVERLAP -> "A block overlaps space in use";
      case OUT_OF_BOUNDS -> "An address is out of bounds";
      case MISALIGNED -> "A block is misaligned";
      case PAYLOAD_OVERWRITTEN -> "A live block is overwritten";
      case REALLOC_LOST_DATA -> "Reallocating loses data";
      case BAD_SIZE_ACCEPTED -> "An impossible size is granted";
      case UNINITIALISED_READ -> "Undefined bytes are read";
      case NO_COALESCING -> "Free neighbours are not merged";
      case LOST_MEMORY -> "Memory is lost";
      case WRONG_HOLES -> "The list of holes is wrong";
      case WRONG_FRAGMENT_COUNT -> "The fragment count is wrong";
      case WRONG_IS_ALLOCATED -> "isAllocated gives a wrong answer";
      case WRONG_POLICY -> "A block is placed against the policy";
      case SIDE_STATE -> "Too much state outside the memory";
      case INACTIVE_BANK -> "An inactive bank is used";
      case BANK_MISUSE -> "A bank is switched wrongly";
      case NO_BANK_REUSE -> "Banks are wasted";
      case EXCEPTION -> "The allocator throws an exception";
      case STEP_LIMIT -> "The allocator takes too many steps";
      case MEMORY_LIMIT -> "The allocator fills the Java heap";
      case TIME_LIMIT -> "The allocator runs out of time";
      case FORBIDDEN_API -> "A call is not allowed";
    };
  }

  /** Returns "Memory is lost (lost-memory) at Heap.java:41". */
  public static String heading(Finding finding) {
    return title(finding.kind()) + " (" + finding.kind().id() + ")" + where(finding);
  }

  /** Returns the kind, the place and the message. */
  public static String brief(Finding finding) {
    return finding.kind().id() + where(finding) + ": " + finding.message();
  }

  /** Returns "71.5 / 100". */
  public static String outOf(BigDecimal points, BigDecimal most) {
    return Decimals.plain(points) + " / " + Decimals.plain(most);
  }

  /** Returns "1 point" or "2.5 points". */
  public static String points(BigDecimal points) {
    return Decimals.plain(points) + (points.compareTo(BigDecimal.ONE) == 0 ? " point" : " points");
  }

  /** Returns a whole number with commas between the thousands. */
  public static String grouped(long number) {
    StringBuilder digits = new StringBuilder(Long.toString(number));
    for (int at = digits.length() - 3; at > (number < 0 ? 1 : 0); at -= 3) {
      digits.insert(at, ',');
    }
    return digits.toString();
  }

  /** Returns the main measures of a run by their labels, as far as the run has them. */
  public static Map<String, String> mainMeasures(RunRecord run) {
    Map<String, String> shown = new LinkedHashMap<>();
    BiConsumer<String, String> count =
        (name, label) ->
            measure(run, name).ifPresent(v -> shown.put(label, grouped(Math.round(v))));
    count.accept("operations", "operations");
    count.accept("granted", "granted");
    count.accept("refused", "refused");
    count.accept("peak-live-bytes", "peak live bytes");
    count.accept("footprint-bytes", "footprint bytes");
    measure(run, "utilisation")
        .ifPresent(share -> shown.put("utilisation", Decimals.plain(100 * share, 1) + "%"));
    count.accept("steps", "steps");
    measure(run, "steps-per-operation")
        .ifPresent(steps -> shown.put("steps per operation", Decimals.plain(steps, 1)));
    return shown;
  }

  private static String where(Finding finding) {
    SourceLocation location = finding.location();
    return location == null ? "" : " at " + location.file() + ":" + location.line();
  }

  private static Optional<Double> measure(RunRecord run, String name) {
    return Optional.ofNullable(run.measures().get(name));
  }
}
