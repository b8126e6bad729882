package allocgrade.report.terminal;

import allocgrade.report.text.VisibleText;
import java.util.regex.Pattern;

/** Makes a student's text safe to print on a terminal or in a CI log. */
public final class TerminalText {
  /**
   * GitHub's runner skips blanks, and ignores invisible characters, when it looks for a command.
   */
  private static final Pattern COMMAND_AT_START =
      Pattern.compile("(?m)^([\\h\\p{Cf}]*+:)(?=\\p{Cf}*+:)");

  private static final Pattern COMMAND_ANYWHERE =
      Pattern.compile("(#\\p{Cf}*+#\\p{Cf}*+(?:vso)?)(?=\\[)");

  private TerminalText() {}

  /**
   * Spells out escape codes, other control characters and bidi overrides, and puts a space into
   * {@code ::} at the start of a line and into {@code ##[} anywhere. Line ends stay.
   */
  public static String clean(String text) {
    String shown = VisibleText.of(text);
    if (shown.indexOf(':') >= 0) {
      shown = COMMAND_AT_START.matcher(shown).replaceAll("$1 ");
    }
    return shown.indexOf('#') >= 0 ? COMMAND_ANYWHERE.matcher(shown).replaceAll("$1 ") : shown;
  }

  /** Returns clean text on one line of at most {@code most} characters. */
  public static String line(String text, int most) {
    return VisibleText.cut(clean(text.replace('\n', ' ').replace('\t', ' ')), most);
  }

  /** Pads text to a number of terminal columns, of which a Chinese character takes two. */
  static String pad(String text, int columns) {
    return text + " ".repeat(Math.max(0, columns - columns(text)));
  }

  static String padLeft(String text, int columns) {
    return " ".repeat(Math.max(0, columns - columns(text))) + text;
  }

  static int columns(String text) {
    return text.codePoints().map(TerminalText::columns).sum();
  }

  private static int columns(int point) {
    if (point >= 0x300 && point <= 0x36F) {
      return 0;
    }
    boolean wide =
        (point >= 0x2E80 && point <= 0xD7A3)
            || (point >= 0xFF01 && point <= 0xFF60)
            || point >= 0x1F300;
    return wide ? 2 : 1;
  }
}
