package allocgrade.score;

import allocgrade.Internal;
import java.math.BigDecimal;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What staff decided for one student.
 *
 * @param criteria by the id of a criterion that is not a group: the mark for one left to staff, or
 *     an override of an automatic one
 * @param latePenalty taken off the total, which stays at 0 or more
 * @param total replaces the total, after all else
 * @param mendPenalty taken off the total for a hand-in that staff corrected
 */
@Internal
public record Marks(
    Map<String, Mark> criteria,
    @Nullable Mark latePenalty,
    @Nullable Mark total,
    @Nullable Mark mendPenalty) {
  public static final Marks NONE = new Marks(Map.of(), null, null);

  public Marks(Map<String, Mark> criteria, @Nullable Mark latePenalty, @Nullable Mark total) {
    this(criteria, latePenalty, total, null);
  }

  /** Points with a comment, which may be empty. */
  public record Mark(BigDecimal points, String comment) {}
}
