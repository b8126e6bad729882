package allocgrade.gradebook.lms;

import static java.util.Objects.requireNonNullElse;

import allocgrade.gradebook.sheet.Row;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A column that takes grades.
 *
 * @param title its heading without what the LMS adds
 * @param maximum the most points, as the file writes them; empty if it does not tell
 * @param warning what staff should know before they upload scores to it, or empty
 */
public record GradeColumn(int index, String title, String maximum, String warning) {
  GradeColumn(int index, String title, String maximum) {
    this(index, title, maximum, "");
  }

  /** Finds the headings that match: the first group is the title, the second the maximum. */
  static List<GradeColumn> matching(Pattern pattern, Row header) {
    List<GradeColumn> columns = new ArrayList<>();
    for (int index = 0; index < header.cells().size(); index++) {
      Matcher heading = pattern.matcher(header.text(index));
      if (heading.matches()) {
        String maximum = heading.groupCount() < 2 ? "" : requireNonNullElse(heading.group(2), "");
        columns.add(new GradeColumn(index, heading.group(1).strip(), maximum));
      }
    }
    return columns;
  }
}
