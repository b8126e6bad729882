package allocgrade.report;

import java.io.Writer;

/** Collects a page. A StringWriter would take a lock for each of its thousands of pieces. */
final class TextBuffer extends Writer {
  private final StringBuilder text = new StringBuilder(1 << 14);

  @Override
  public void write(char[] chars, int offset, int length) {
    text.append(chars, offset, length);
  }

  @Override
  public void write(String piece) {
    text.append(piece);
  }

  @Override
  public void flush() {}

  @Override
  public void close() {}

  @Override
  public String toString() {
    return text.toString();
  }
}
