package allocgrade.score;

import allocgrade.intake.SourceFile;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Tells whether sources are still the starter's, whatever was done to comments and layout. */
final class StarterComparison {
  private static final Pattern HEADER =
      Pattern.compile("\\b(?:package|import)\\s[\\w.*\\s]{1,300};");

  private StarterComparison() {}

  static boolean isUnchanged(List<SourceFile> sources, List<SourceFile> starter) {
    Set<String> starterCode =
        starter.stream().map(StarterComparison::code).collect(Collectors.toSet());
    return sources.stream().map(StarterComparison::code).allMatch(starterCode::contains);
  }

  private static String code(SourceFile source) {
    return HEADER.matcher(withoutComments(source.text())).replaceAll("").replaceAll("\\s+", "");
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
