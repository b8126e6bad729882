package allocgrade.trace;

import allocgrade.io.InputException;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/**
 * A cursor over the words of a trace, line by line. It skips blank lines and {@code #} comments,
 * takes any line end, and makes no garbage, since a trace can have millions of lines.
 */
final class LineCursor {
  private static final int MAX_QUOTED_CHARS = 40;
  private static final int MAX_PLAIN_DIGITS = 9;

  private final String file;
  private final String text;

  /** The text again, for {@link #peekPlainLine}: reading an array is several times as quick. */
  private byte @Nullable [] bytes;

  private int at;
  private int line;
  private int wordStart;
  private int plainLineEnd;

  LineCursor(String file, String text) {
    this.file = file;
    this.text = text;
  }

  /** Moves to the next line that holds a word, and tells whether there is one. */
  boolean nextLine() {
    do {
      if (line > 0) {
        skipLine();
      }
      line++;
    } while (!hasWord() && at < text.length());
    return at < text.length();
  }

  /**
   * Looks at the next line, in one pass, if it is as plain as nearly all are: one letter, and up to
   * two small numbers, each after one blank.
   *
   * @param words gets the letter, and then the numbers
   * @return how many numbers there are; -1 if it is another kind of line
   */
  int peekPlainLine(int[] words) {
    if (bytes == null) {
      byte[] latin = text.getBytes(StandardCharsets.ISO_8859_1);
      bytes = latin.length == text.length() ? latin : new byte[0];
    }
    byte[] all = bytes;
    int next = at < all.length && all[at] == '\r' ? at + 1 : at;
    // Too near the end, the longest plain line would not fit.
    if (line == 0 || next >= all.length - 2 * (MAX_PLAIN_DIGITS + 3) || all[next++] != '\n') {
      return -1;
    }
    words[0] = all[next++];
    words[1] = 0;
    words[2] = 0;
    int count = 0;
    while (count < 2 && (all[next] == ' ' || all[next] == '\t')) {
      int start = ++next;
      int number = 0;
      for (; next - start < MAX_PLAIN_DIGITS && all[next] >= '0' && all[next] <= '9'; next++) {
        number = number * 10 + all[next] - '0';
      }
      if (next == start) {
        return -1;
      }
      words[++count] = number;
    }
    if (words[0] < 'A' || (all[next] != '\n' && all[next] != '\r')) {
      return -1;
    }
    plainLineEnd = next;
    return count;
  }

  /** Moves to the end of the line that {@link #peekPlainLine} has just read. */
  void takePlainLine() {
    at = plainLineEnd;
    line++;
  }

  /** Tells whether the line has another word. */
  boolean hasWord() {
    skipBlanks();
    return at < text.length() && !endsWords(text.charAt(at));
  }

  private void skipBlanks() {
    while (at < text.length() && isBlank(text.charAt(at))) {
      at++;
    }
  }

  /**
   * Returns the next word; {@code usage} is the form of the line, for the error if there is none.
   */
  String word(String usage) {
    scanWord(usage);
    return text.substring(wordStart, at);
  }

  /** Returns the next word if it is a single character; else 0, and stays before the word. */
  char letter() {
    if (hasWord() && (at + 1 == text.length() || endsWord(text.charAt(at + 1)))) {
      return text.charAt(at++);
    }
    return 0;
  }

  /** Returns the next word as a whole number that fits an {@code int}. */
  int integer(String usage) {
    long number = number(usage);
    if (number != (int) number) {
      throw error(
          quote(text.substring(wordStart, at))
              + " is out of range: the limit is "
              + Integer.MAX_VALUE
              + ".");
    }
    return (int) number;
  }

  /** Returns the next word as a whole number; one past the range of a long is cut off there. */
  long number(String usage) {
    skipBlanks();
    // Nearly every number is a few plain digits, which one pass can read.
    int end = at;
    int plain = 0;
    for (int last = Math.min(text.length(), at + MAX_PLAIN_DIGITS + 1); end < last; end++) {
      char c = text.charAt(end);
      if ((c == ' ' || c == '\n') && end > at) {
        wordStart = at;
        at = end;
        return plain;
      } else if (c < '0' || c > '9') {
        break;
      }
      plain = plain * 10 + c - '0';
    }
    return anyNumber(usage);
  }

  private long anyNumber(String usage) {
    scanWord(usage);
    char sign = text.charAt(wordStart);
    int from = (sign == '-' || sign == '+') && at - wordStart > 1 ? wordStart + 1 : wordStart;
    long number = 0;
    for (int i = from; i < at; i++) {
      int digit = text.charAt(i) - '0';
      if (digit < 0 || digit > 9) {
        throw error(
            quote(text.substring(wordStart, at))
                + " is not a whole number. Write the line as: "
                + usage);
      }
      number = number >= Long.MAX_VALUE / 10 ? Long.MAX_VALUE : number * 10 + digit;
    }
    return sign == '-' ? -number : number;
  }

  /** Throws if the line has another word. */
  void expectEnd(String usage) {
    if (hasWord()) {
      throw error(quote(word(usage)) + " is one word too many. Write the line as: " + usage);
    }
  }

  InputException error(String message) {
    return InputException.at(file, line, message);
  }

  /** Returns a word cut to a length that suits a message. */
  static String shorten(String word) {
    return word.length() <= MAX_QUOTED_CHARS ? word : word.substring(0, MAX_QUOTED_CHARS) + "...";
  }

  private static String quote(String word) {
    return "'" + shorten(word) + "'";
  }

  private void scanWord(String usage) {
    if (!hasWord()) {
      throw error("the line ends too soon. Write it as: " + usage);
    }
    wordStart = at;
    while (at < text.length() && !endsWord(text.charAt(at))) {
      at++;
    }
  }

  private void skipLine() {
    while (at < text.length()) {
      char c = text.charAt(at++);
      if (c == '\n' || (c == '\r' && (at == text.length() || text.charAt(at) != '\n'))) {
        return;
      }
    }
  }

  private static boolean endsWord(char c) {
    return (c <= '#' || c >= 0xA0) && (isBlank(c) || endsWords(c));
  }

  private static boolean endsWords(char c) {
    return c == '\n' || c == '\r' || c == '#';
  }

  /** Spaces of any kind, a stray byte-order mark, and the end-of-file mark of DOS editors. */
  private static boolean isBlank(char c) {
    return c == ' ' || ((c < ' ' || c >= 0xA0) && isRareBlank(c));
  }

  private static boolean isRareBlank(char c) {
    return c == '\t'
        || c == '\f'
        || c == 0x1A
        || c == 0xFEFF
        || c == 0x200B
        || (c >= 0xA0 && Character.isSpaceChar(c));
  }
}
