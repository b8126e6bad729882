package allocgrade.gradebook.lms;

import java.util.List;
import java.util.function.UnaryOperator;

/**
 * The columns that tell whose a row is. Any may be {@link Row#NO_COLUMN}.
 *
 * @param downloadId holds the id that this LMS also puts in its download of hand-ins
 * @param idOf takes that id out of its cell
 * @param accounts hold user names, student numbers and e-mail addresses
 * @param nameParts together hold the name
 */
public record RosterColumns(
    int downloadId, UnaryOperator<String> idOf, List<Integer> accounts, List<Integer> nameParts) {}
