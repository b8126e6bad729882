package allocgrade.c.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Finds the statements, conditions and initial values in function bodies. */
final class Sites {
  private static final int MAX_TOKENS = 120;

  private final Tokens tokens;
  private final List<Site> found = new ArrayList<>();
  private int function;

  private Sites(Tokens tokens) {
    this.tokens = tokens;
  }

  /** Returns the sites in the bodies that start at these positions of the text, in order. */
  static List<Site> in(Tokens tokens, Set<Integer> braces) {
    Sites sites = new Sites(tokens);
    for (int at = 0; at < tokens.size(); ) {
      at = braces.contains(tokens.get(at).start()) ? sites.body(at) : at + 1;
    }
    return sites.found;
  }

  /** Only what comes before a statement matters, so nesting needs no recursion. */
  private int body(int brace) {
    function = brace;
    int end = tokens.find(brace + 1, "}");
    int at = brace + 1;
    while (at < end) {
      at = next(at);
    }
    return end;
  }

  /** Reads one statement, or the head of one, and returns where the next begins. */
  private int next(int at) {
    String first = tokens.text(at);
    if (first.matches("(?s)[{};]|else|do|#.*")) {
      return at + 1;
    }
    if (first.matches("case|default") || tokens.is(at + 1, ":")) {
      return tokens.find(at, ":") + 1;
    }
    if (first.matches("if|while|for|switch")) {
      int close = tokens.find(at + 2, ")");
      if (first.equals("for")) {
        int test = tokens.find(at + 2, ";") + 1;
        add(Site.Kind.LOOP_CONDITION, test, Math.min(close, tokens.find(test, ";")));
      } else if (!first.equals("switch")) {
        add(first.equals("if") ? Site.Kind.CONDITION : Site.Kind.LOOP_CONDITION, at + 2, close);
      }
      return close + 1;
    }
    if (tokens.isType(at)) {
      return declaration(at);
    }
    // A macro may stand for the head of a loop, or have its own semicolon.
    int end = tokens.find(at, ";", "{", "}", "if", "else", "while", "for");
    if (tokens.is(end, ";")) {
      add(Site.Kind.STATEMENT, at, end + 1);
    }
    return end;
  }

  private int declaration(int at) {
    int end = tokens.find(at, ";");
    boolean runs = !tokens.join(at, Math.min(at + 2, end)).contains("static");
    for (int sign = tokens.find(at, "=", ";");
        runs && sign < end;
        sign = tokens.find(sign + 1, "=", ";")) {
      if (!tokens.is(sign + 1, "{") && !tokens.is(sign - 1, "]")) {
        int valueEnd = tokens.find(sign + 1, ",", ";");
        add(Site.Kind.VALUE, sign + 1, valueEnd);
        sign = valueEnd - 1;
      }
    }
    return end;
  }

  private void add(Site.Kind kind, int from, int to) {
    if (from < to
        && to - from <= MAX_TOKENS
        && to < tokens.size()
        && IntStream.range(from, to).noneMatch(i -> tokens.text(i).startsWith("#"))) {
      found.add(new Site(kind, from, to, function));
    }
  }
}
