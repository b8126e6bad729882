package allocgrade.compile.source;

import allocgrade.finding.SourceLocation;
import allocgrade.intake.SourceFile;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The text of a source file, by position and by line. */
public final class SourceText {
  private final SourceFile file;
  private final int[] lineStarts;
  private @Nullable String code;

  public SourceText(SourceFile file) {
    this.file = file;
    this.lineStarts = lineStarts(file.text());
  }

  public String path() {
    return file.path();
  }

  /** Returns the file's name without its extension. */
  public String stem() {
    String name = path().substring(path().lastIndexOf('/') + 1);
    return name.contains(".") ? name.substring(0, name.lastIndexOf('.')) : name;
  }

  public String text() {
    return file.text();
  }

  /**
   * Returns the text with spaces for its comments and quotes for the insides of its literals. All
   * else keeps its position.
   */
  public String code() {
    if (code == null) {
      code = mask(file.text());
    }
    return code;
  }

  /** Returns the code without white space, to tell whether two files say the same. */
  public String compactCode() {
    StringBuilder compactCode = new StringBuilder();
    String masked = code();
    for (int i = 0; i < masked.length(); i++) {
      if (masked.charAt(i) > ' ') {
        compactCode.append(text().charAt(i));
      }
    }
    return compactCode.toString();
  }

  public int line(long position) {
    int found = Arrays.binarySearch(lineStarts, clamp(position));
    return found >= 0 ? found + 1 : -found - 1;
  }

  public SourceLocation location(long position) {
    return new SourceLocation(path(), line(position));
  }

  /** Returns one line of {@link #code}, counted from 1. */
  public String codeLine(int line) {
    return code(lineStarts[line - 1], line < lineStarts.length ? lineStarts[line] : Long.MAX_VALUE);
  }

  public String code(long from, long to) {
    return code().substring(clamp(from), Math.max(clamp(from), clamp(to)));
  }

  int lineCount() {
    return lineStarts.length;
  }

  private int clamp(long position) {
    return (int) Math.max(0, Math.min(position, text().length()));
  }

  private static int[] lineStarts(String text) {
    IntStream.Builder starts = IntStream.builder().add(0);
    for (int i = 0; i < text.length() - 1; i++) {
      char c = text.charAt(i);
      if (c == '\n' || (c == '\r' && text.charAt(i + 1) != '\n')) {
        starts.add(i + 1);
      }
    }
    return starts.build().toArray();
  }

  private static String mask(String text) {
    char[] masked = text.toCharArray();
    int at = 0;
    while (at < masked.length) {
      char first = masked[at];
      int end = first == '/' || first == '"' || first == '\'' ? endOfSpan(text, at) : at;
      for (int i = at; i < end; i++) {
        if (!isLineEnd(masked[i])) {
          masked[i] = first == '/' ? ' ' : '"';
        }
      }
      at = Math.max(end, at + 1);
    }
    return new String(masked);
  }

  /** Returns the end of the comment or literal that starts here; {@code start} if none does. */
  private static int endOfSpan(String text, int start) {
    if (text.startsWith("/*", start)) {
      int close = text.indexOf("*/", start + 2);
      return close < 0 ? text.length() : close + 2;
    }
    if (text.startsWith("//", start)) {
      int end = start;
      while (end < text.length() && !isLineEnd(text.charAt(end))) {
        end++;
      }
      return end;
    }
    if (text.charAt(start) == '/') {
      return start;
    }
    int quotes = text.startsWith("\"\"\"", start) ? 3 : 1;
    return endOfLiteral(text, start + quotes, text.substring(start, start + quotes));
  }

  private static int endOfLiteral(String text, int from, String quote) {
    int at = from;
    while (at < text.length() && !text.startsWith(quote, at)) {
      if (quote.length() == 1 && isLineEnd(text.charAt(at))) {
        return at;
      }
      at += text.charAt(at) == '\\' ? 2 : 1;
    }
    return Math.min(text.length(), at + quote.length());
  }

  private static boolean isLineEnd(char c) {
    return c == '\n' || c == '\r';
  }
}
