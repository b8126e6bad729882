package allocgrade.intake;

import allocgrade.Internal;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Recognises the source files that a course handed out, whatever was done to their layout. */
@Internal
public final class Starter {
  private static final Pattern HEADER =
      Pattern.compile("\\b(?:package|import)\\s[\\w.*\\s]{1,300};");

  private final Set<String> code;

  public Starter(List<String> texts) {
    code = texts.stream().map(Starter::code).collect(Collectors.toSet());
  }

  /**
   * Tells whether a file differs from one of these only in comments, layout, package and imports.
   */
  public boolean holds(String text) {
    return code.contains(code(text));
  }

  private static String code(String text) {
    return HEADER.matcher(withoutComments(text)).replaceAll("").replaceAll("\\s+", "");
  }

  /** Comment marks inside strings are taken as comments too, which both sides suffer alike. */
  private static String withoutComments(String text) {
    StringBuilder code = new StringBuilder();
    for (int at = 0; at < text.length(); ) {
      String close = text.startsWith("//", at) ? "\n" : text.startsWith("/*", at) ? "*/" : "";
      if (close.isEmpty()) {
        code.append(text.charAt(at++));
      } else {
        int end = text.indexOf(close, at + 2);
        at = end < 0 ? text.length() : end + close.length();
        code.append(' ');
      }
    }
    return code.toString();
  }
}
