package allocgrade.kit;

import allocgrade.rubric.Basis;
import allocgrade.rubric.Criterion;
import allocgrade.rubric.Rubric;
import allocgrade.score.CriterionResult;
import allocgrade.score.Result;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What students compete on: the public score, and each public measure of their runs. */
final class Leaderboard {
  private static final String SCORE = "Score";

  /**
   * One student's entry in a column.
   *
   * @param value null if it was not measured, as when a prerequisite failed
   */
  record Cell(String name, @Nullable BigDecimal value, boolean higherIsBetter) {}

  private Leaderboard() {}

  static List<String> names(Rubric rubric) {
    Stream<String> measures =
        rubric.leaves().stream().filter(Leaderboard::isColumn).map(Criterion::id);
    return Stream.concat(Stream.of(SCORE), measures).toList();
  }

  static List<Cell> of(Result shown) {
    Stream<Cell> measures =
        shown.leaves().stream().filter(leaf -> isColumn(leaf.criterion())).map(Leaderboard::cell);
    return Stream.concat(Stream.of(new Cell(SCORE, shown.score(), true)), measures).toList();
  }

  private static boolean isColumn(Criterion criterion) {
    return !criterion.hidden()
        && criterion.basis() instanceof Basis.Measured measured
        && !measured.probeIds().isEmpty();
  }

  /** The value is the one that the report shows, so a share is in per cent. */
  private static Cell cell(CriterionResult leaf) {
    String number = leaf.measured().replace("%", "");
    return new Cell(
        leaf.criterion().id(),
        number.matches("-?\\d+(\\.\\d+)?") ? new BigDecimal(number) : null,
        ((Basis.Measured) leaf.criterion().basis()).target().higherIsBetter());
  }
}
