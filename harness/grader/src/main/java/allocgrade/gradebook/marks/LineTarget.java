package allocgrade.gradebook.marks;

import allocgrade.finding.SourceLocation;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A comment on a source line is a row whose criterion is like {@code line 42 of Heap.java}. */
public final class LineTarget {
  private static final Pattern FORM = Pattern.compile("(?is)line\\h++(\\d{1,7})\\h++of\\h++(.+)");

  private LineTarget() {}

  public static String of(SourceLocation location) {
    return "line " + location.line() + " of " + location.path();
  }

  public static Optional<SourceLocation> parse(String criterion) {
    Matcher parts = FORM.matcher(criterion);
    return parts.matches()
        ? Optional.of(new SourceLocation(parts.group(2), Integer.parseInt(parts.group(1))))
        : Optional.empty();
  }
}
