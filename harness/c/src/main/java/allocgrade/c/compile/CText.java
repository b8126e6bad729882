package allocgrade.c.compile;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * A rough reading of a C file that need not compile. It only guides which files to compile, and
 * how; clang has the last word.
 */
public final class CText {
  private static final Set<String> KEYWORDS = Set.of("if", "for", "while", "switch", "return");

  /**
   * A function's definition.
   *
   * @param start where its return type begins
   * @param brace where its body begins
   */
  public record Definition(String name, int start, int brace) {}

  private final String code;
  private final List<Definition> definitions = new ArrayList<>();

  public CText(String text) {
    code = withoutCommentsAndLiterals(text);
    findDefinitions();
  }

  /** Returns the text with spaces for comments, and for what literals hold. Nothing moves. */
  public String code() {
    return code;
  }

  public List<Definition> definitions() {
    return definitions;
  }

  Set<String> functions() {
    return definitions.stream().map(Definition::name).collect(Collectors.toSet());
  }

  boolean mentions(String name) {
    return word(name).find();
  }

  /** Returns the line that first names a variable, which may be a function's {@code f.name}. */
  OptionalInt firstLineOf(String variable) {
    int at = 0;
    for (String name : variable.replaceFirst("\\.\\d+$", "").split("\\.", -1)) {
      Matcher word = word(name);
      if (!word.find(at)) {
        return OptionalInt.empty();
      }
      at = word.end();
    }
    return OptionalInt.of((int) code.substring(0, at).lines().count());
  }

  private Matcher word(String name) {
    return Pattern.compile("\\b" + Pattern.quote(name) + "\\b").matcher(code);
  }

  /** Returns the position at which a line, counted from 1, ends. */
  int endOfLine(int line) {
    int end = -1;
    for (int i = 0; i < line && end < code.length(); i++) {
      int next = code.indexOf('\n', end + 1);
      end = next < 0 ? code.length() : next;
    }
    return end;
  }

  /** Counts the lines that hold code between the braces of the function at this line. */
  int bodyLines(int firstLine) {
    String function = code.substring(Math.min(endOfLine(firstLine - 1) + 1, code.length()));
    int open = function.indexOf('{');
    int close = open;
    for (int depth = 1; depth > 0 && ++close < function.length(); ) {
      depth += function.charAt(close) == '{' ? 1 : function.charAt(close) == '}' ? -1 : 0;
    }
    return (int)
        function.substring(open + 1, close).lines().filter(line -> !line.isBlank()).count();
  }

  private void findDefinitions() {
    int start = 0;
    int depth = 0;
    String name = "";
    char previous = ' ';
    for (int i = 0; i < code.length(); i++) {
      char next = code.charAt(i);
      if (next == '#') {
        i = endOfDirective(i);
        start = i;
      } else if (next == '(' && depth++ == 0) {
        name = wordBefore(i);
      } else if (next == ')') {
        depth = Math.max(0, depth - 1);
      } else if (next == '{' || next == '}' || next == ';') {
        if (next == '{' && previous == ')' && !name.isEmpty() && !KEYWORDS.contains(name)) {
          definitions.add(new Definition(name, start, i));
        }
        start = i + 1;
        depth = next == ';' ? depth : 0;
      }
      previous = Character.isWhitespace(next) ? previous : next;
    }
  }

  private int endOfDirective(int start) {
    int end = code.indexOf('\n', start);
    while (end > 0 && code.charAt(end - 1) == '\\') {
      end = code.indexOf('\n', end + 1);
    }
    return end < 0 ? code.length() : end;
  }

  private String wordBefore(int position) {
    int end = position;
    while (end > 0 && Character.isWhitespace(code.charAt(end - 1))) {
      end--;
    }
    int start = end;
    while (start > 0 && Character.isJavaIdentifierPart(code.charAt(start - 1))) {
      start--;
    }
    return code.substring(start, end);
  }

  private static String withoutCommentsAndLiterals(String text) {
    char[] code = text.toCharArray();
    for (int i = 0; i < code.length; ) {
      int from = i;
      int to = i++;
      if (text.startsWith("//", from)) {
        to = after(text, "\n", from);
        i = to;
      } else if (text.startsWith("/*", from)) {
        to = after(text, "*/", from + 2);
        i = to;
      } else if (code[from] == '"' || code[from] == '\'') {
        while (i < code.length && code[i] != code[from] && code[i] != '\n') {
          i += code[i] == '\\' ? 2 : 1;
        }
        from++;
        to = Math.min(i++, code.length);
      }
      for (int at = from; at < to; at++) {
        code[at] = code[at] == '\n' ? '\n' : ' ';
      }
    }
    return new String(code);
  }

  private static int after(String text, String end, int from) {
    int found = text.indexOf(end, from);
    return found < 0 ? text.length() : found + end.length();
  }
}
