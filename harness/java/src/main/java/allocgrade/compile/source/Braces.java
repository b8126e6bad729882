package allocgrade.compile.source;

import java.util.ArrayDeque;
import java.util.Deque;

/** Finds braces that do not pair up, from the text alone. */
public final class Braces {
  private Braces() {}

  /** Returns how many more braces are opened than closed. */
  public static int balance(String code) {
    int balance = 0;
    for (int i = 0; i < code.length(); i++) {
      balance += code.charAt(i) == '{' ? 1 : code.charAt(i) == '}' ? -1 : 0;
    }
    return balance;
  }

  /**
   * Returns the line to look at in a file whose braces do not balance: where the first pair that is
   * not indented alike opens if one is missing, or closes if one is too many.
   */
  public static int suspectLine(SourceText source) {
    boolean unclosed = balance(source.code()) > 0;
    Deque<Integer> open = new ArrayDeque<>();
    int statementStart = 1;
    boolean statementEnded = true;
    for (int line = 1; line <= source.lineCount(); line++) {
      String code = source.codeLine(line).strip();
      if (code.isEmpty()) {
        continue;
      }
      statementStart = statementEnded ? line : statementStart;
      statementEnded = ";{}:".indexOf(code.charAt(code.length() - 1)) >= 0;
      for (int i = 0; i < code.length(); i++) {
        if (code.charAt(i) == '{') {
          open.push(statementStart);
        } else if (code.charAt(i) == '}') {
          Integer opened = open.poll();
          if (opened == null || (i == 0 && indent(source, opened) != indent(source, line))) {
            return unclosed && opened != null ? opened : line;
          }
        }
      }
    }
    return open.isEmpty() ? source.lineCount() : open.element();
  }

  private static int indent(SourceText source, int line) {
    String code = source.codeLine(line).replace("\t", "    ");
    return code.length() - code.stripLeading().length();
  }
}
