package allocgrade.report.text;

import allocgrade.Internal;
import allocgrade.finding.SourceLocation;
import allocgrade.intake.SourceFile;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The line of student code that a finding names, with a little context. */
@Internal
public final class SourceExcerpt {
  private static final int MAX_LINE_CHARS = 200;

  private SourceExcerpt() {}

  /** A numbered line, less the indentation that the whole excerpt shares. */
  public record Line(int number, String text, boolean blamed) {}

  /** Returns the line and {@code context} lines either side; none if there is no such line. */
  public static List<Line> around(
      @Nullable SourceLocation location, List<SourceFile> sources, int context) {
    if (location == null || location.line() < 1) {
      return List.of();
    }
    int first = Math.max(1, location.line() - context);
    List<String> texts = read(location.path(), sources, first, (long) location.line() + context);
    if (first + texts.size() <= location.line()) {
      return List.of();
    }
    int indent = sharedIndent(texts);
    List<Line> lines = new ArrayList<>();
    for (String text : texts) {
      int number = first + lines.size();
      String shown = VisibleText.cut(text.isEmpty() ? "" : text.substring(indent), MAX_LINE_CHARS);
      lines.add(new Line(number, shown, number == location.line()));
    }
    return withoutBlankEnds(lines);
  }

  private static List<Line> withoutBlankEnds(List<Line> lines) {
    int[] kept =
        IntStream.range(0, lines.size())
            .filter(i -> lines.get(i).blamed() || !lines.get(i).text().isEmpty())
            .toArray();
    return lines.subList(kept[0], kept[kept.length - 1] + 1);
  }

  private static List<String> read(String path, List<SourceFile> sources, int first, long last) {
    return sources.stream()
        .filter(source -> source.path().equals(path))
        .findFirst()
        .map(source -> source.text().lines())
        .orElseGet(Stream::empty)
        .limit(last)
        .skip(first - 1L)
        .map(line -> line.replace("\t", "    ").stripTrailing())
        .toList();
  }

  private static int sharedIndent(List<String> texts) {
    return texts.stream()
        .filter(text -> !text.isEmpty())
        .mapToInt(text -> text.length() - text.stripLeading().length())
        .min()
        .orElse(0);
  }
}
