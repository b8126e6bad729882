package allocgrade.io;

import allocgrade.Internal;
import java.math.BigDecimal;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads the numbers that users type. Each method throws an {@link IllegalArgumentException} whose
 * message, without a full stop, tells a user what to write.
 */
@Internal
public final class Quantities {
  private static final Pattern WHOLE =
      Pattern.compile(
          "([-+]?\\d[\\d_]{0,24})\\s*(?:([kmg])(?:ib)?|b|bytes)?", Pattern.CASE_INSENSITIVE);
  private static final Pattern DECIMAL =
      Pattern.compile("([-+]?(?:\\d{1,15}(?:\\.\\d{0,15}|,\\d{1,2})?|\\.\\d{1,15}))\\s*(%?)");

  private Quantities() {}

  /** Reads a whole number such as {@code 4096}, {@code 2_000_000} or {@code 64KiB}. */
  public static long whole(String text, long least, long most) {
    Matcher match = WHOLE.matcher(text.strip());
    if (!match.matches()) {
      throw new IllegalArgumentException(
          "'" + text + "' is not a whole number. Write one such as 4096, 100_000 or 64KiB");
    }
    String unit = match.group(2) == null ? " " : match.group(2).toLowerCase(Locale.ROOT);
    BigDecimal value =
        new BigDecimal(match.group(1).replace("_", ""))
            .multiply(BigDecimal.valueOf(1L << (10 * " kmg".indexOf(unit))));
    if (value.compareTo(BigDecimal.valueOf(least)) < 0
        || value.compareTo(BigDecimal.valueOf(most)) > 0) {
      throw new IllegalArgumentException(
          "'" + text + "' is out of range. Write a number from " + least + " to " + most);
    }
    return value.longValueExact();
  }

  /** Reads a number such as {@code 1.5} or {@code 1,5}; {@code 75%} is 0.75. */
  public static BigDecimal decimal(String text) {
    Matcher match = DECIMAL.matcher(text.strip());
    if (!match.matches()) {
      throw new IllegalArgumentException(
          "'" + text + "' is not a number. Write one such as 12, 1.5 or 75%");
    }
    BigDecimal value = new BigDecimal(match.group(1).replace(',', '.'));
    return match.group(2).isEmpty() ? value : value.movePointLeft(2);
  }

  /** Reads {@code true}, {@code false}, {@code yes} or {@code no}, in any letter case. */
  public static boolean truth(String text) {
    return switch (text.strip().toLowerCase(Locale.ROOT)) {
      case "true", "yes" -> true;
      case "false", "no" -> false;
      default -> throw new IllegalArgumentException("'" + text + "' is neither true nor false");
    };
  }
}
