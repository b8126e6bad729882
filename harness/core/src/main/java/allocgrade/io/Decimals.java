package allocgrade.io;

import allocgrade.Internal;
import java.math.BigDecimal;
import java.math.RoundingMode;

/** Writes numbers the same way in every locale and on every JDK. */
@Internal
public final class Decimals {
  private static final double[] POWERS_OF_TEN = {1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6};

  private Decimals() {}

  /** Returns the number without an exponent or trailing zeroes. */
  public static String plain(BigDecimal value) {
    return value.stripTrailingZeros().toPlainString();
  }

  /** Returns the number rounded to at most {@code places} decimals. */
  public static String plain(double value, int places) {
    return plain(round(value, places));
  }

  /** Rounds a finite number half up, from its exact binary value. */
  public static BigDecimal round(double value, int places) {
    if (places >= 0 && places < POWERS_OF_TEN.length) {
      // A product this small is off by less than 0.0001, which matters only near a half.
      double scaled = value * POWERS_OF_TEN[places];
      double nearest = Math.rint(scaled);
      if (Math.abs(scaled) < 1e12 && Math.abs(scaled - nearest) < 0.499) {
        return BigDecimal.valueOf((long) nearest, places);
      }
    }
    return new BigDecimal(value).setScale(places, RoundingMode.HALF_UP);
  }

  /** Returns a count with its noun, such as "1 byte" or "2 bytes". */
  public static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }
}
