package allocgrade.gradebook;

import allocgrade.gradebook.lms.RosterColumns;
import allocgrade.gradebook.sheet.Row;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * A student's row in a gradebook.
 *
 * @param downloadId the id that the same LMS gives in a download, or empty
 * @param accounts user names, student numbers and e-mail addresses
 */
record Person(Row row, String downloadId, List<String> accounts, String name) {
  private static final Pattern ACCENTS = Pattern.compile("[\\u0300-\\u036f'’]");
  private static final Pattern BETWEEN_WORDS = Pattern.compile("[^\\p{L}\\p{M}\\p{N}]+");

  /** Returns nothing for a row without any id, such as Canvas's "Points Possible". */
  static Optional<Person> in(Row row, RosterColumns columns) {
    String id = columns.idOf().apply(row.text(columns.downloadId()));
    List<String> accounts = texts(row, columns.accounts());
    return id.isEmpty() && accounts.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Person(row, id, accounts, String.join(" ", texts(row, columns.nameParts()))));
  }

  /** Returns what is the same in "O'Neil, Zoë" and "zoe-oneil". */
  static String nameKey(String name) {
    String plain = ACCENTS.matcher(Normalizer.normalize(name, Normalizer.Form.NFKD)).replaceAll("");
    return BETWEEN_WORDS
        .splitAsStream(plain.toLowerCase(Locale.ROOT))
        .filter(word -> !word.isEmpty())
        .sorted()
        .collect(Collectors.joining(" "));
  }

  String describe() {
    String who = name.isEmpty() && !accounts.isEmpty() ? accounts.get(0) : name;
    return "row " + row.number() + " (" + (who.isEmpty() ? downloadId : who) + ")";
  }

  private static List<String> texts(Row row, List<Integer> columns) {
    return columns.stream().map(row::text).filter(text -> !text.isEmpty()).toList();
  }
}
