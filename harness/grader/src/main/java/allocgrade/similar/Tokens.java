package allocgrade.similar;

import java.util.ArrayList;
import java.util.List;

/** Reads Java or C as tokens, whether or not it compiles. Comments and blanks are left out. */
final class Tokens {
  /** Stands for every string, since a message is as easy to change as a name. */
  private static final String STRING = "\"";

  private final String text;
  private int at;
  private int line = 1;

  /** A word, a number or one other character, and its line. */
  record Token(String text, int line) {}

  private Tokens(String text) {
    this.text = text;
  }

  static List<Token> of(String text) {
    return new Tokens(text).read();
  }

  private List<Token> read() {
    List<Token> tokens = new ArrayList<>();
    while (at < text.length()) {
      char first = text.charAt(at);
      if (Character.isWhitespace(first)) {
        moveTo(at + 1);
      } else if (text.startsWith("//", at)) {
        moveTo(after("\n", at));
      } else if (text.startsWith("/*", at)) {
        moveTo(after("*/", at + 2));
      } else {
        int end = tokenEnd(first);
        tokens.add(new Token(first == '"' ? STRING : text.substring(at, end), line));
        moveTo(end);
      }
    }
    return tokens;
  }

  private int tokenEnd(char first) {
    if (text.startsWith("\"\"\"", at)) {
      return after("\"\"\"", at + 3);
    }
    int end = at + 1;
    if (first == '"' || first == '\'') {
      while (end < text.length() && text.charAt(end) != first && text.charAt(end) != '\n') {
        end += text.charAt(end) == '\\' ? 2 : 1;
      }
      return Math.min(end + 1, text.length());
    }
    while (Character.isJavaIdentifierPart(first)
        && end < text.length()
        && Character.isJavaIdentifierPart(text.charAt(end))) {
      end++;
    }
    return end;
  }

  private int after(String close, int from) {
    int found = text.indexOf(close, from);
    return found < 0 ? text.length() : found + close.length();
  }

  private void moveTo(int end) {
    for (; at < end; at++) {
      line += text.charAt(at) == '\n' ? 1 : 0;
    }
  }
}
