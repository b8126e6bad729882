package allocgrade.gradebook.lms;

import allocgrade.gradebook.sheet.Row;
import allocgrade.gradebook.sheet.Sheet;
import allocgrade.intake.identity.Id;
import allocgrade.intake.identity.Person;
import allocgrade.roster.ListedStudent;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The columns that tell whose a row is. Any may be {@link Row#NO_COLUMN}.
 *
 * @param nameParts together hold the name
 * @param accounts hold user names, student numbers and e-mail addresses
 */
record PersonColumns(List<Integer> nameParts, List<Integer> accounts) {
  Person person(Row row, Id... lmsIds) {
    return new Person(
        nameParts.stream()
            .map(row::text)
            .filter(text -> !text.isEmpty())
            .collect(Collectors.joining(" ")),
        Stream.concat(
                accounts.stream().map(column -> Id.Kind.ACCOUNT.of(row.text(column))),
                Stream.of(lmsIds))
            .toList());
  }

  List<ListedStudent> students(Sheet sheet) {
    return sheet.rows().stream().map(row -> ListedStudent.of(row.number(), person(row))).toList();
  }
}
