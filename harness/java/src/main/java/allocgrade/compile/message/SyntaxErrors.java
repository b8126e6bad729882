package allocgrade.compile.message;

import allocgrade.compile.source.Braces;
import allocgrade.compile.source.SourceText;
import allocgrade.finding.Finding;
import allocgrade.finding.SourceLocation;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.tools.Diagnostic;

/** Words a file's first syntax error. What a compiler reports after that differs between JDKs. */
public final class SyntaxErrors {
  private static final Map<String, String> LEXICAL =
      Map.of(
          "unclosed.str.lit", "A string is not closed. End it with \" on the same line.",
          "unclosed.char.lit", "Single quotes hold exactly one character. Use \" for a string.",
          "unclosed.comment", "The comment that starts here is never closed with */.",
          "int.number.too.large", "This number is not a valid int. Add L if you meant a long.",
          "illegal.char",
              "This line has a character that Java does not allow, such as a curly quote, a # or"
                  + " an invisible space from a web page. Type the line again.",
          "illegal.esc.char", "A backslash starts no valid escape. Write \\\\ for a backslash.",
          "illegal.unicode.esc", "A backslash and u start a Unicode escape, even in a comment.",
          "else.without.if", "This else has no if. Look for a stray ; or missing braces above.");
  private static final Pattern CONFLICT = Pattern.compile("(?m)^<{7} ");

  private SyntaxErrors() {}

  public static Finding explain(Diagnostic<?> error, SourceText source, int release) {
    return explain(CompileErrors.code(error), source.line(error.getPosition()), source, release)
        .withHostDetail(error.getMessage(Locale.ROOT));
  }

  private static Finding explain(String code, int line, SourceText source, int release) {
    SourceLocation here = new SourceLocation(source.path(), line);
    Matcher conflict = CONFLICT.matcher(source.code());
    if (conflict.find()) {
      return syntax("A merge conflict was left here. Keep one side and delete the marks.", release)
          .at(source.location(conflict.start()));
    }
    String lexical = LEXICAL.get(code);
    if (lexical != null) {
      return syntax(lexical, release).at(here);
    }
    int balance = Braces.balance(source.code());
    if (balance != 0) {
      String message =
          balance > 0
              ? "The file has more { than }. The block that opens here may be the one left open."
              : "The file has more } than {. This one may be too many, or lack its { above.";
      return syntax(message, release)
          .at(new SourceLocation(source.path(), Braces.suspectLine(source)));
    }
    String text = source.codeLine(line).strip();
    return NewerSyntax.on(text, release).orElseGet(() -> syntax(guess(text), release)).at(here);
  }

  private static String guess(String line) {
    long unclosed = line.chars().map(c -> c == '(' ? 1 : c == ')' ? -1 : 0).sum();
    if (unclosed != 0 && (line.endsWith(";") || line.endsWith("{"))) {
      return "This line is not valid Java. Check that its ( and ) pair up.";
    }
    return line.matches(".*(?:[\\w)\\]\"]|\\+\\+|--)")
        ? "This line is not valid Java. Is a ; missing at its end?"
        : "This line is not valid Java. Look for a missing, stray or misspelt word or symbol, here"
            + " or just before.";
  }

  private static Finding syntax(String message, int release) {
    return Blockers.compileError(message, "a syntax error", release);
  }
}
