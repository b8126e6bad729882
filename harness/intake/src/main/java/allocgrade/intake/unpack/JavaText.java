package allocgrade.intake.unpack;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Quick guesses about Java source. They choose which files the compiler gets, and no more. */
public final class JavaText {
  private static final Pattern ALLOCATOR =
      Pattern.compile("\\b(implements|extends)\\s[\\w\\s.,<>]{0,200}?\\bAllocator\\b");
  private static final Pattern PACKAGE =
      Pattern.compile("(?m)(?:^|\\*/)\\h{0,40}package\\s{1,40}([\\p{L}\\w.]{1,400})\\s{0,40};");

  private JavaText() {}

  public static boolean holdsAllocator(String text) {
    Matcher matcher = ALLOCATOR.matcher(text).useTransparentBounds(true);
    // Finding the keyword first is many times as quick as trying the pattern at each letter.
    for (String keyword : List.of("implements", "extends")) {
      for (int at = text.indexOf(keyword); at >= 0; at = text.indexOf(keyword, at + 1)) {
        if (matcher.region(at, text.length()).lookingAt()) {
          return true;
        }
      }
    }
    return false;
  }

  public static boolean declares(String text, String typeName) {
    return Pattern.compile("\\b(class|interface|enum|record)\\s+" + Pattern.quote(typeName) + "\\b")
        .matcher(text)
        .find();
  }

  /** Returns the parts of the package's name; none for the unnamed package. */
  static List<String> packageOf(String text) {
    Matcher declaration = PACKAGE.matcher(text);
    return text.contains("package") && declaration.find()
        ? List.of(declaration.group(1).split("\\.", -1))
        : List.of();
  }
}
