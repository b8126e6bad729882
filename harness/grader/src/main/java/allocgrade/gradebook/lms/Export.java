package allocgrade.gradebook.lms;

import allocgrade.gradebook.sheet.Row;
import allocgrade.gradebook.sheet.Sheet;
import allocgrade.io.InputException;
import allocgrade.roster.ListedStudent;
import allocgrade.roster.Owner;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A gradebook as an LMS exported it. */
public record Export(Sheet sheet, Lms lms) {
  /** Throws an {@link InputException} if the file is no export of an LMS in {@link Lms#ALL}. */
  public static Export read(Path file, @Nullable Charset encoding) {
    String expected =
        "Export one with the assignment's column from one of these, and keep its headings: "
            + Lms.ALL.stream().map(Lms::name).sorted().collect(Collectors.joining(", "))
            + ". From Moodle, take the assignment's grading worksheet.";
    try {
      Sheet sheet =
          Sheet.read(file, encoding, "gradebook", row -> headed(row).isPresent(), expected);
      return new Export(sheet, headed(sheet.header()).orElseThrow());
    } catch (InputException noKnownHeadings) {
      Sheet sheet = Sheet.read(file, encoding, "gradebook", Moodle::mayBeHeader, expected);
      if (!Moodle.hasShape(sheet)) {
        throw noKnownHeadings;
      }
      return new Export(sheet, new Moodle());
    }
  }

  /** Returns the rows that are students', for the class of these hand-ins. */
  public List<ListedStudent> students(List<Owner> owners) {
    List<String> names =
        owners.stream()
            .map(Owner::first)
            .map(who -> who.name().isEmpty() ? who.label() : who.name())
            .toList();
    return lms.students(sheet, names).stream()
        .filter(student -> !student.person().ids().isEmpty())
        .toList();
  }

  /** Returns the column whose text the LMS shows to the student, as HTML, if there is one. */
  public int commentColumn() {
    return lms instanceof Moodle moodle ? moodle.commentColumn(sheet) : Row.NO_COLUMN;
  }

  private static Optional<Lms> headed(Row row) {
    return Lms.ALL.stream().filter(lms -> lms.isHeader(row)).findFirst();
  }
}
