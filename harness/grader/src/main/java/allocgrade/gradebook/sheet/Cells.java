package allocgrade.gradebook.sheet;

import allocgrade.report.terminal.TerminalText;
import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a cell's text for what was meant, undoing what typing and spreadsheets do to it. */
public final class Cells {
  private static final int MAX_SHOWN_CHARS = 200;
  private static final Pattern NOT_ALPHANUMERIC = Pattern.compile("[^\\p{L}\\p{M}\\p{N}]+");
  private static final Pattern TEXT_FORMULA = Pattern.compile("=\"(.*)\"");
  private static final Pattern WHOLE_NUMBER = Pattern.compile("(\\d{1,40})(?:[.,]0{1,2})?");
  private static final Pattern GROUPED_NUMBER = Pattern.compile("\\d{1,3}(?:[., ']\\d{3}){1,6}");
  private static final Pattern ROUNDED_NUMBER = Pattern.compile("\\d(?:[.,]\\d+)?[eE]\\+\\d+");

  private static final Pattern GUARDED_FORMULA =
      Pattern.compile("(^|[;\\t\\n])'(?=[ \"]*+[=+\\-@\uFF1D\uFF0B\uFF0D\uFF20])");

  private Cells() {}

  /** Takes off the apostrophes that keep a spreadsheet from running text as a formula. */
  public static String unguarded(String text) {
    return GUARDED_FORMULA.matcher(text).replaceAll("$1");
  }

  /** Returns a heading or keyword without its case, spacing and punctuation. */
  public static String fold(String text) {
    return NOT_ALPHANUMERIC.matcher(lowerCase(text)).replaceAll("");
  }

  /** Returns an id without its case and without the marks that keep it text in a spreadsheet. */
  public static String id(String text) {
    Matcher formula = TEXT_FORMULA.matcher(text);
    String id = formula.matches() ? formula.group(1) : text;
    return lowerCase(id.startsWith("'") || id.startsWith("#") ? id.substring(1) : id);
  }

  /** Returns what is left of an id once a spreadsheet has taken it for a number. */
  public static String idAsNumber(String text) {
    String id = id(text);
    Matcher whole = WHOLE_NUMBER.matcher(GROUPED_NUMBER.matcher(id).matches() ? fold(id) : id);
    return whole.matches() ? new BigDecimal(whole.group(1)).toPlainString() : id;
  }

  /** Tells whether a spreadsheet has cut a long id down to something like {@code 1.23457E+11}. */
  public static boolean isRoundedId(String text) {
    return ROUNDED_NUMBER.matcher(text).matches();
  }

  /** Returns the text as a message may show it. */
  public static String shown(String text) {
    return TerminalText.line(text, MAX_SHOWN_CHARS);
  }

  public static String quote(String text) {
    return "'" + shown(text) + "'";
  }

  /** Strips blanks of every kind, invisible ones too. */
  public static String trim(String text) {
    int start = 0;
    int end = text.length();
    while (start < end && isBlank(text.charAt(start))) {
      start++;
    }
    while (end > start && isBlank(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(start, end);
  }

  private static boolean isBlank(char c) {
    return Character.isSpaceChar(c)
        || Character.isISOControl(c)
        || Character.getType(c) == Character.FORMAT;
  }

  private static String lowerCase(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
  }
}
