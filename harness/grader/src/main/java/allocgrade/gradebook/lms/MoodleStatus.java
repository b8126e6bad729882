package allocgrade.gradebook.lms;

import allocgrade.course.Arrival;
import allocgrade.course.Times;
import allocgrade.gradebook.sheet.Row;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads when a hand-in came from a row of Moodle's worksheet. The status has parts, as in
 * "Submitted for grading - 2 days 1 hour late - Graded", and lateness is always the second.
 */
final class MoodleStatus {
  private static final Pattern YEAR = Pattern.compile("\\d{4}");

  /** The other parts with numbers, for overdue work and extensions, have a colon. */
  private static final Pattern LATE = Pattern.compile("[^:：\\d]*\\d{1,3}(?!\\d)[^:：]*");

  private static final DateTimeFormatter ENGLISH_TIME =
      new DateTimeFormatterBuilder()
          .parseCaseInsensitive()
          .appendPattern("EEEE, [d MMMM yyyy][MMMM d, yyyy], [h:mm a][H:mm]")
          .toFormatter(Locale.ENGLISH);

  private final int headedStatus;
  private final List<Integer> statusColumns;
  private final List<Integer> timeColumns;
  private final boolean hasOwnDueDates;

  MoodleStatus(Row header, int identifier, int grade, int team) {
    headedStatus =
        header.column(
            "Status",
            "Statut",
            "Estado",
            "Stato",
            "Stav",
            "Tila",
            "Durum",
            "Állapot",
            "Статус",
            "Состояние",
            "状态",
            "狀態",
            "ステータス",
            "상태");
    statusColumns =
        headedStatus == Row.NO_COLUMN
            ? IntStream.range(identifier + 1, grade)
                .filter(column -> column != team)
                .boxed()
                .toList()
            : List.of(headedStatus);
    timeColumns =
        header.has("Last modified (submission)")
            ? header.columns("Last modified (submission)")
            : header.has("Identifier") ? List.of() : List.of(grade + 3);
    hasOwnDueDates = header.has("Due date");
  }

  /** Returns null if the row shows no hand-in. */
  @Nullable Arrival arrival(Row row) {
    String time =
        timeColumns.stream()
            .map(row::text)
            .filter(text -> YEAR.matcher(text).find())
            .findFirst()
            .orElse("");
    // Where Moodle has given this student another due date, only its own reckoning holds.
    boolean extended = hasOwnDueDates || YEAR.matcher(row.text(headedStatus)).find();
    String when = extended ? "" : englishTime(time);
    for (int column : statusColumns) {
      String[] parts = row.text(column).split("\\h-\\h", -1);
      if (parts.length > 1 && LATE.matcher(parts[1]).matches()) {
        Long seconds = Times.durationIn(parts[1]).map(Duration::toSeconds).orElse(null);
        if (seconds != null || column == headedStatus) {
          return new Arrival(when, "", true, seconds);
        }
      }
    }
    return time.isEmpty() ? null : new Arrival(when, "", false, 0L);
  }

  /** Returns a status that has an amount where lateness would stand, but was not read as late. */
  Stream<String> unread(Row row) {
    Arrival arrival = arrival(row);
    return arrival != null && arrival.late()
        ? Stream.empty()
        : statusColumns.stream()
            .map(row::text)
            .filter(
                text -> {
                  String[] parts = text.split("\\h[-–]\\h", -1);
                  return parts.length > 1
                      && parts[1].codePoints().anyMatch(Character::isDigit)
                      && !YEAR.matcher(parts[1]).find();
                });
  }

  private static String englishTime(String text) {
    try {
      return LocalDateTime.parse(text.replaceAll("\\h+", " "), ENGLISH_TIME).toString();
    } catch (DateTimeException otherLanguage) {
      return "";
    }
  }
}
