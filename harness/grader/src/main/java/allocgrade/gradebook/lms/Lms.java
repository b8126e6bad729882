package allocgrade.gradebook.lms;

import allocgrade.gradebook.sheet.Row;
import allocgrade.gradebook.sheet.Sheet;
import allocgrade.roster.ListedStudent;
import java.util.List;

/** How one LMS lays out the gradebook that it exports. */
public interface Lms {
  List<Lms> ALL = List.of(new Brightspace(), new Blackboard(), new Moodle(), new Canvas());

  String name();

  boolean isHeader(Row row);

  /** Returns the columns that take grades. */
  List<GradeColumn> gradeColumns(Sheet sheet);

  /**
   * Returns a student for each row. One without any id stands for a row such as "Points Possible".
   *
   * @param handInNames the names that the download gives, which show a column of teams in any
   *     language
   */
  List<ListedStudent> students(Sheet sheet, List<String> handInNames);
}
