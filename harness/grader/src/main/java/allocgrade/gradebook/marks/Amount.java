package allocgrade.gradebook.marks;

import allocgrade.gradebook.sheet.Numbers;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Optional;

/** Points, or a percentage of the most points that there are to give. */
public record Amount(BigDecimal number, Unit unit) {
  private static final int DECIMALS = 2;

  /** What the number counts. */
  public enum Unit {
    POINTS,
    PERCENT
  }

  /** Reads {@code 7.5}, {@code 7,5} or {@code 10%}. */
  public static Optional<Amount> parse(String text) {
    return text.endsWith("%")
        ? Numbers.parse(text.substring(0, text.length() - 1)).map(n -> new Amount(n, Unit.PERCENT))
        : Numbers.parse(text).map(n -> new Amount(n, Unit.POINTS));
  }

  /** Returns the points, to two decimals. */
  public BigDecimal of(BigDecimal most) {
    BigDecimal points = unit == Unit.PERCENT ? most.multiply(number).movePointLeft(2) : number;
    return points.setScale(DECIMALS, RoundingMode.HALF_UP);
  }
}
