package allocgrade.report.text;

import allocgrade.Internal;
import java.util.Locale;

/** Spells out the characters that would steer a terminal or reorder a page instead of showing. */
@Internal
public final class VisibleText {
  private VisibleText() {}

  /** Returns the text with each such character as {@code <U+001B>}. Tabs and line ends stay. */
  public static String of(String text) {
    int first = 0;
    while (first < text.length() && isOrdinary(text.charAt(first))) {
      first++;
    }
    if (first == text.length()) {
      return text;
    }
    StringBuilder shown = new StringBuilder();
    text.replace("\r\n", "\n").codePoints().forEach(point -> append(point, shown));
    return shown.toString();
  }

  /** Returns at most {@code most} characters, the last three being dots if some were left out. */
  public static String cut(String text, int most) {
    if (text.length() <= most) {
      return text;
    }
    int end = most - 3;
    return text.substring(0, Character.isLowSurrogate(text.charAt(end)) ? end - 1 : end) + "...";
  }

  private static void append(int point, StringBuilder shown) {
    if (isOrdinary(point) || !steers(point)) {
      shown.appendCodePoint(point);
    } else {
      shown.append(String.format(Locale.ROOT, "<U+%04X>", point));
    }
  }

  private static boolean isOrdinary(int point) {
    return (point >= ' ' && point <= '~') || point == '\n' || point == '\t';
  }

  /** Lists ranges rather than asking for Unicode categories, which differ between JDKs. */
  private static boolean steers(int point) {
    return point < 0xA0
        || (point >= 0x2028 && point <= 0x202E)
        || (point >= 0x2066 && point <= 0x2069)
        || (point >= Character.MIN_SURROGATE && point <= Character.MAX_SURROGATE)
        || point == 0xFFFE
        || point == 0xFFFF;
  }
}
