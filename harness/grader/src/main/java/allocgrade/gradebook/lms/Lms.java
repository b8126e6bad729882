package allocgrade.gradebook.lms;

import allocgrade.gradebook.sheet.Row;
import allocgrade.gradebook.sheet.Sheet;
import java.util.List;

/** How one LMS lays out the gradebook that it exports. */
public interface Lms {
  List<Lms> ALL = List.of(new Brightspace(), new Blackboard(), new Moodle(), new Canvas());

  /** Returns the name, which but for its case is also that of the download's layout. */
  String name();

  boolean isHeader(Row row);

  /** Returns the columns that take grades. */
  List<GradeColumn> gradeColumns(Sheet sheet);

  /** Returns the columns that tell whose a row is. */
  RosterColumns rosterColumns(Row header);
}
