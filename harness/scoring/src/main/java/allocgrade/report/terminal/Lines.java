package allocgrade.report.terminal;

import allocgrade.report.text.VisibleText;
import java.util.function.UnaryOperator;

/** Collects terminal output. Text is cleaned after it is wrapped, as wrapping starts new lines. */
public final class Lines {
  static final int WIDTH = 100;
  private static final int MAX_PARAGRAPH_CHARS = 1200;

  private final StringBuilder text = new StringBuilder();

  /** Adds a line that may hold a student's text. */
  public Lines add(String line) {
    return add(line, UnaryOperator.identity());
  }

  Lines add(String line, UnaryOperator<String> colour) {
    return addClean(colour.apply(TerminalText.clean(line.replace('\n', ' ').stripTrailing())));
  }

  /** Adds a line whose parts have been cleaned, and perhaps coloured. */
  Lines addClean(String line) {
    text.append(line).append('\n');
    return this;
  }

  /**
   * Adds wrapped text after a label, with later lines indented to match; nothing if it is empty.
   */
  public Lines paragraph(String label, String words) {
    StringBuilder line = new StringBuilder(label);
    for (String word : VisibleText.cut(words, MAX_PARAGRAPH_CHARS).strip().split("\\s+", -1)) {
      if (line.length() > label.length() && line.length() + word.length() > WIDTH) {
        add(line.toString());
        line = new StringBuilder(" ".repeat(label.length()));
      }
      line.append(word).append(' ');
    }
    return words.isBlank() ? this : add(line.toString());
  }

  public Lines blank() {
    return addClean("");
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
