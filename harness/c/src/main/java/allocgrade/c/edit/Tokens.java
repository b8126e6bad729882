package allocgrade.c.edit;

import allocgrade.c.compile.CText;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The tokens of a C file, before preprocessing. Each directive is one token. */
final class Tokens {
  private static final Pattern TOKEN =
      Pattern.compile(
          "#(?:\\\\\\n|[^\\n])*+|\"[^\"\\n]*+\"|'[^'\\n]*+'|\\d[\\w.]*+|\\w++"
              + "|->|\\+\\+|--|&&|\\|\\||<<=?|>>=?|[-+*/%&|^=!<>]=|\\S");

  private static final Set<String> TYPE_WORDS =
      Set.of(
          "void char short int long float double signed unsigned bool _Bool const volatile static register extern struct union enum typedef"
              .split(" ", -1));

  private static final Set<String> OTHER_KEYWORDS =
      Set.of(
          "if else while do for switch case default return break continue goto sizeof"
              .split(" ", -1));

  /** A token, and where it starts. */
  record Token(String text, int start, int line) {
    int end() {
      return start + text.length();
    }
  }

  private final List<Token> all = new ArrayList<>();
  private final Map<String, Integer> firstIndexes = new HashMap<>();
  private final Set<String> types = new HashSet<>(TYPE_WORDS);

  Tokens(String text, CText reading) {
    int line = 1;
    int counted = 0;
    for (Matcher token = TOKEN.matcher(reading.code()); token.find(); ) {
      for (; counted < token.start(); counted++) {
        line += text.charAt(counted) == '\n' ? 1 : 0;
      }
      // A directive counts as the first place of each name in it.
      for (String word : token.group().split("\\W+", -1)) {
        firstIndexes.putIfAbsent(word, size());
      }
      all.add(new Token(text.substring(token.start(), token.end()), token.start(), line));
    }
    for (int i = 0; i < size(); i++) {
      if (isName(i) && standsAsAType(i)) {
        types.add(text(i));
      }
    }
  }

  private boolean standsAsAType(int i) {
    boolean startsStatement = i == 0 || text(i - 1).matches("(?s)[;{}]|#.*");
    return text(i).endsWith("_t")
        || text(i - 1).equals("struct")
        || isName(i + 1)
        || (is(i + 1, "*") && (startsStatement || is(i + 2, ")")));
  }

  int size() {
    return all.size();
  }

  Token get(int index) {
    return all.get(index);
  }

  /** Returns a token's text; nothing past either end of the file. */
  String text(int index) {
    return index >= 0 && index < size() ? get(index).text() : "";
  }

  boolean is(int index, String text) {
    return text(index).equals(text);
  }

  /** Tells a name of a variable, function, member or macro. */
  boolean isName(int index) {
    String text = text(index);
    return !text.isEmpty()
        && Character.isJavaIdentifierStart(text.charAt(0))
        && !OTHER_KEYWORDS.contains(text)
        && !isType(index);
  }

  /** Tells whether a name has occurred before a token, and so may be declared there. */
  boolean occursBefore(String name, int index) {
    return firstIndexes.getOrDefault(name, index) < index;
  }

  boolean isType(int index) {
    return types.contains(text(index));
  }

  boolean isNumber(int index) {
    return text(index).matches("[1-9]\\d{0,8}|0|0[xX]\\p{XDigit}{1,7}");
  }

  /** Tells whether an operator stands between two operands. */
  boolean isBinary(int index) {
    return isName(index - 1) || text(index - 1).matches("\\d.*|[)\\]]");
  }

  /** Returns the index of the first of these tokens that no bracket encloses, or else the size. */
  int find(int from, String... wanted) {
    List<String> ends = List.of(wanted);
    int depth = 0;
    for (int i = from; i < size(); i++) {
      if (depth <= 0 && ends.contains(text(i))) {
        return i;
      }
      if (text(i).length() == 1) {
        depth += "([{".contains(text(i)) ? 1 : ")]}".contains(text(i)) ? -1 : 0;
      }
    }
    return size();
  }

  /** Returns the tokens from one index up to another, on one line. */
  String join(int from, int to) {
    return all.subList(from, to).stream().map(Token::text).collect(Collectors.joining(" "));
  }
}
