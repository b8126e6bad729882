package allocgrade.gradebook.marks;

import allocgrade.gradebook.sheet.Cells;
import allocgrade.io.Decimals;
import allocgrade.io.InputException;
import allocgrade.rubric.Criterion;
import allocgrade.rubric.Rubric;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Something that a row of marks can give points for, and the range of those points. */
record MarkTarget(String id, BigDecimal least, BigDecimal most) {
  static List<MarkTarget> all(Rubric rubric) {
    return Stream.concat(
            rubric.leaves().stream().map(MarkTarget::of),
            Stream.of(
                latePenalty(rubric),
                new MarkTarget(StaffMarks.mendPenalty(rubric), BigDecimal.ZERO, rubric.maxScore()),
                new MarkTarget(Criterion.TOTAL_OVERRIDE, BigDecimal.ZERO, rubric.maxScore())))
        .toList();
  }

  static MarkTarget of(Criterion criterion) {
    return new MarkTarget(criterion.id(), criterion.penalty().negate(), criterion.points());
  }

  static MarkTarget latePenalty(Rubric rubric) {
    return new MarkTarget(Criterion.LATE_PENALTY, BigDecimal.ZERO, rubric.maxScore());
  }

  /**
   * Reads the points that were typed for this.
   *
   * @throws InputException if they are no number or out of range
   */
  BigDecimal points(String typed) {
    String range = "from " + Decimals.plain(least) + " to " + Decimals.plain(most);
    Optional<BigDecimal> points = Amount.parse(typed).map(amount -> amount.of(most));
    if (points.isEmpty()) {
      throw new InputException(
          Cells.quote(typed)
              + " is not a number. Give "
              + id
              + " points "
              + range
              + ", or a percentage such as 10%.");
    }
    if (points.get().compareTo(least) < 0 || points.get().compareTo(most) > 0) {
      throw new InputException(
          Cells.quote(typed) + " is out of range: " + id + " takes points " + range + ".");
    }
    return points.get();
  }
}
