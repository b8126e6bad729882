package allocgrade.gradebook.sheet;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads numbers written with a decimal point or a decimal comma. */
public final class Numbers {
  private static final int MAX_CHARS = 30;
  private static final Pattern PLAIN = Pattern.compile("[+-]?(?:\\d+[.,]?\\d*|[.,]\\d+)");
  private static final Pattern GROUPED =
      Pattern.compile("\\d{1,3}([., '])\\d{3}(?:\\1\\d{3})*(?!\\1)[.,]\\d+");
  private static final Pattern WITH_DECIMALS = Pattern.compile(".*([.,])(?:\\d{1,2}|\\d{4,})");

  private Numbers() {}

  /** Returns the number in the text. A lone point or comma is the decimal mark. */
  public static Optional<BigDecimal> parse(String text) {
    if (text.length() > MAX_CHARS) {
      return Optional.empty();
    }
    String number = Normalizer.normalize(Cells.trim(text), Normalizer.Form.NFKC).replace('−', '-');
    number = number.startsWith("'") ? number.substring(1) : number;
    Matcher grouped = GROUPED.matcher(number);
    number = grouped.matches() ? number.replace(grouped.group(1), "") : number;
    return PLAIN.matcher(number).matches()
        ? Optional.of(new BigDecimal(number.replace(',', '.')))
        : Optional.empty();
  }

  /** Returns the decimal mark of a number that shows it; {@code 1,000} does not. */
  public static Optional<Character> decimalMark(String text) {
    Matcher decimals = WITH_DECIMALS.matcher(text);
    return parse(text).isPresent() && decimals.matches()
        ? Optional.of(decimals.group(1).charAt(0))
        : Optional.empty();
  }
}
