package allocgrade.cli.student;

import allocgrade.rubric.Basis;
import allocgrade.rubric.Criterion;
import allocgrade.rubric.Rubric;
import java.math.BigDecimal;
import java.util.List;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/**
 * The score that {@code check} asks for.
 *
 * @param origin where it comes from, in words
 */
record MinimumScore(BigDecimal points, String origin) {
  /**
   * Returns the pass mark, or all the automatic points if those are fewer: {@code check} never sees
   * staff marks, and a student who can do no better must not fail for want of them.
   */
  static MinimumScore of(Rubric rubric) {
    BigDecimal automatic = automaticPoints(rubric.criteria());
    return automatic.compareTo(rubric.passMark()) < 0
        ? new MinimumScore(automatic, "all the automatic points")
        : new MinimumScore(rubric.passMark(), "the pass mark");
  }

  private static BigDecimal automaticPoints(List<Criterion> criteria) {
    BigDecimal sum = BigDecimal.ZERO;
    for (Criterion criterion : criteria) {
      if (criterion.basis() instanceof Basis.Group group) {
        sum = sum.add(automaticPoints(group.children()).min(criterion.points()));
      } else if (!criterion.isLeftToStaff()) {
        sum = sum.add(criterion.points());
      }
    }
    return sum;
  }

  /** Reads the value of {@code --min-score}, with a decimal point or comma. */
  static final class Converter implements ITypeConverter<MinimumScore> {
    @Override
    public MinimumScore convert(String text) {
      if (!text.matches("[0-9]{1,9}([.,][0-9]{1,9})?")) {
        throw new TypeConversionException(
            "'" + text + "' is no score. Give points, such as 60 or 5.5.");
      }
      return new MinimumScore(new BigDecimal(text.replace(',', '.')), "--min-score");
    }
  }
}
