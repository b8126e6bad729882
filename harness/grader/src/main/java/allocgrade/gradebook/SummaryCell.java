package allocgrade.gradebook;

import java.util.Optional;
import java.util.stream.Collectors;

/** The summary of a score in a gradebook's column of comments. */
final class SummaryCell {
  private static final String START = "Score: ";
  private static final String END = " Your feedback file has the details.";

  private SummaryCell() {}

  /**
   * Returns the new cell, unless a person's comment is there. It is HTML in ASCII, which any file
   * takes.
   */
  static Optional<String> of(String summary, String present) {
    boolean free = present.isEmpty() || (present.startsWith(START) && present.endsWith(END));
    return free && !summary.isEmpty()
        ? Optional.of(
            START
                + summary.codePoints().mapToObj(SummaryCell::html).collect(Collectors.joining())
                + END)
        : Optional.empty();
  }

  /** After the ";" of an entity, a spreadsheet could take = + - or @ for the start of a formula. */
  private static String html(int point) {
    return point < ' ' || point > '~' || "<>&\"=+-@".indexOf(point) >= 0
        ? "&#" + point + ";"
        : Character.toString(point);
  }
}
