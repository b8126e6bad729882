package allocgrade.gradebook.lms;

import allocgrade.gradebook.sheet.Row;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the grade columns whose headings hold both their title and their maximum. */
final class HeadedColumns {
  private HeadedColumns() {}

  /** The pattern's first group is the title; its second, if it matches, is the maximum. */
  static List<GradeColumn> matching(Pattern pattern, Row header) {
    List<GradeColumn> columns = new ArrayList<>();
    for (int index = 0; index < header.cells().size(); index++) {
      Matcher heading = pattern.matcher(header.text(index));
      if (heading.matches()) {
        String maximum = Objects.requireNonNullElse(heading.group(2), "");
        columns.add(new GradeColumn(index, heading.group(1).strip(), maximum));
      }
    }
    return columns;
  }
}
