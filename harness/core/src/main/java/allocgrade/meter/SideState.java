package allocgrade.meter;

import allocgrade.Internal;
import allocgrade.finding.Finding;
import allocgrade.finding.FindingKind;
import allocgrade.finding.Rule;
import allocgrade.finding.SourceLocation;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What an allocator holds outside the simulated memory at one moment.
 *
 * @param bytes by a fixed model, so the same on every host
 * @param holders the variables that hold it, in any order
 */
@Internal
public record SideState(long bytes, List<Holder> holders) {
  /** The name of the measure that gives a run's peak. */
  public static final String MEASURE = "side-state-bytes";

  public static final SideState NONE = new SideState(0, List.of());

  private static final int MAX_NAMED = 3;
  private static final Rule INSIDE =
      new Rule(
          FindingKind.SIDE_STATE,
          "Bookkeeping must live inside the simulated memory, not in your own variables.",
          "A few numbers are fine. A large table, or a collection that describes the blocks, is"
              + " not: a real allocator has no other heap. Move it into the memory, or shrink it.");

  /** A variable, with the bytes that it leads to. */
  public record Holder(String name, long bytes, @Nullable SourceLocation location) {}

  /** Describes this state, and points at its largest variable. {@link #over} adds the limit. */
  public Finding describe() {
    List<Holder> largest =
        holders.stream()
            .sorted(Comparator.comparingLong(Holder::bytes).reversed().thenComparing(Holder::name))
            .limit(MAX_NAMED)
            .toList();
    String names =
        largest.stream()
            .map(holder -> holder.name() + " (" + holder.bytes() + " bytes)")
            .collect(Collectors.joining(", "));
    return INSIDE
        .broken(
            "At its peak, the allocator holds "
                + bytes
                + " bytes outside the simulated memory."
                + (names.isEmpty() ? "" : " Most of it is in " + names + "."),
            "",
            bytes + " bytes")
        .at(largest.isEmpty() ? null : largest.get(0).location());
  }

  /** Returns the finding for a {@linkplain #describe described} state that is over a limit. */
  public static Finding over(long limitBytes, Finding state) {
    return INSIDE
        .broken(state.message(), "at most " + limitBytes + " bytes", state.actual())
        .at(state.location());
  }
}
