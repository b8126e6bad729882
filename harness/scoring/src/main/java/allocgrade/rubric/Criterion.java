package allocgrade.rubric;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A node of the rubric tree.
 *
 * @param points the most it can earn; for a group, its children's sum or its cap if that is less
 * @param penalty what is taken off if it fails or is skipped
 * @param capsScoreAt the most that the whole hand-in can score if it fails or is skipped, if there
 *     is such a cap; if it is left to staff, the most that can be scored besides its mark
 * @param requires ids of earlier criteria that must pass, or it is skipped; inherited ones included
 * @param requiresPoints the points that the criteria before it must earn, or it is skipped
 * @param hidden whether students' kits and platforms keep it secret; inherited from its group
 */
public record Criterion(
    String id,
    String title,
    BigDecimal points,
    BigDecimal penalty,
    @Nullable BigDecimal capsScoreAt,
    List<String> requires,
    BigDecimal requiresPoints,
    boolean hidden,
    Basis basis) {

  /** In staff marks, this stands where a criterion's id would. */
  public static final String LATE_PENALTY = "late-penalty";

  /** So does this. */
  public static final String TOTAL_OVERRIDE = "total-override";

  public boolean isGroup() {
    return basis instanceof Basis.Group;
  }

  public boolean isLeftToStaff() {
    return basis instanceof Basis.Staff;
  }

  /** Returns this criterion and all below it, in the order of the file. */
  public Stream<Criterion> flatten() {
    List<Criterion> all = new ArrayList<>();
    addTo(all);
    return all.stream();
  }

  private void addTo(List<Criterion> all) {
    all.add(this);
    if (basis instanceof Basis.Group group) {
      for (Criterion child : group.children()) {
        child.addTo(all);
      }
    }
  }
}
