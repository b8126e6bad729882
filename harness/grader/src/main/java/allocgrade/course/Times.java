package allocgrade.course;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads times and lengths of time. A mistake is an {@link IllegalArgumentException} for a user. */
public final class Times {
  private static final Pattern TIME =
      Pattern.compile(
          "(?i)(?<year>\\d{4})[-/.](?<month>\\d\\d?)[-/.](?<day>\\d\\d?)"
              + "([T, ]+(?<hour>\\d\\d?):(?<minute>\\d\\d)(:\\d\\d(\\.\\d+)?)?( ?(?<half>[AP])M\\b)?)? *(?<zone>\\S+)?");

  /** The other dates that can be read in only one way. A spreadsheet may write them. */
  private static final Pattern YEAR_LAST =
      Pattern.compile("(?i)(\\d\\d?\\.\\d\\d?\\.|\\d\\d? [a-z]{3,9} |[a-z]{3,9} \\d\\d?, )\\d{4}");

  private static final DateTimeFormatter YEAR_LAST_FORMAT =
      new DateTimeFormatterBuilder()
          .parseCaseInsensitive()
          .parseLenient()
          .appendPattern("[d.M.uuuu][d MMMM uuuu][MMMM d, uuuu]")
          .toFormatter(Locale.ENGLISH)
          .withResolverStyle(ResolverStyle.STRICT);
  private static final Pattern AMOUNT = Pattern.compile("(\\d{1,5})\\h*(\\p{L}*)");

  /** The words for each unit, in the languages that Moodle is most used in. */
  private static final Map<String, Duration> UNITS =
      Map.of(
          "w|weeks?", Duration.ofDays(7),
          "d|days?|tage?|jours?|d[ií]as?|dag(en|ar|er|e)?|giorn[oi]|dn[iyíů]|dzień|den|gün|päiv.*|[天日일].*|дн.*|день",
              Duration.ofDays(1),
          "h|hrs?|hours?|stunden?|heures?|horas?|uur|uren|or[ae]|timm?[ea]r?|godz.*|hodin.*|saat|tunti.*|(小时|小時|時間|시간|час|годин).*",
              Duration.ofHours(1),
          "m|dk|dakika|(min|分|분|мин|хв).*", Duration.ofMinutes(1),
          "s|sn|saniye|(se[ckg]|秒|초|сек).*", Duration.ofSeconds(1));

  private Times() {}

  /** Reads {@code 2026-03-01 23:59}, with or without a zone after it. A lone date is its end. */
  public static Arrival time(String text) {
    try {
      Matcher parts = TIME.matcher(withYearFirst(text.strip()));
      if (parts.matches()) {
        LocalDate date =
            LocalDate.of(number(parts, "year"), number(parts, "month"), number(parts, "day"));
        String zone = parts.group("zone");
        return new Arrival(
            date.atTime(timeOfDay(parts)).toString(),
            zone == null ? "" : zone(zone).getId(),
            false,
            null);
      }
    } catch (DateTimeException impossible) {
      throw new IllegalArgumentException(
          "'"
              + text
              + "' is no time of the calendar. In 2026-03-01, the month comes before the day",
          impossible);
    }
    throw new IllegalArgumentException(
        "'" + text + "' is not a time. Write the year first, as in 2026-03-01 23:59");
  }

  static ZoneId zone(String text) {
    String named =
        ZoneId.getAvailableZoneIds().stream()
            .filter(text::equalsIgnoreCase)
            .findFirst()
            .orElse(text.toUpperCase(Locale.ROOT));
    try {
      return ZoneId.of(named);
    } catch (DateTimeException unknown) {
      throw new IllegalArgumentException(
          "'"
              + text
              + "' is not a time zone. Write one such as Europe/Berlin, America/Toronto or +01:00",
          unknown);
    }
  }

  /** Reads {@code 15 minutes} or {@code 1 day 12 hours}. */
  static Duration duration(String text) {
    boolean onlyAmounts = AMOUNT.matcher(text).replaceAll("").isBlank();
    return (text.equals("0")
            ? Optional.of(Duration.ZERO)
            : durationIn(text).filter(any -> onlyAmounts))
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "'"
                        + text
                        + "' is not a length of time. Write one such as 15 minutes, 36 hours or 2 days"));
  }

  /** Returns the length of time among other words, if every number has a known unit. */
  public static Optional<Duration> durationIn(String text) {
    List<Optional<Duration>> amounts =
        AMOUNT.matcher(text.toLowerCase(Locale.ROOT)).results().map(Times::amount).toList();
    return amounts.stream().allMatch(Optional::isPresent)
        ? amounts.stream().flatMap(Optional::stream).reduce(Duration::plus)
        : Optional.empty();
  }

  static boolean isDate(String text) {
    return text.matches("\\d+[-/.]\\d+[-/.]\\d.*") || YEAR_LAST.matcher(text).lookingAt();
  }

  private static String withYearFirst(String text) {
    Matcher date = YEAR_LAST.matcher(text);
    return date.lookingAt()
        ? LocalDate.parse(date.group(), YEAR_LAST_FORMAT) + text.substring(date.end())
        : text;
  }

  private static Optional<Duration> amount(MatchResult amount) {
    return UNITS.entrySet().stream()
        .filter(unit -> amount.group(2).matches(unit.getKey()))
        .findFirst()
        .map(unit -> unit.getValue().multipliedBy(Long.parseLong(amount.group(1))));
  }

  private static LocalTime timeOfDay(Matcher parts) {
    if (parts.group("hour") == null) {
      return LocalTime.of(23, 59);
    }
    int hour = number(parts, "hour");
    String half = parts.group("half");
    return LocalTime.of(
        half == null ? hour : hour % 12 + (half.equalsIgnoreCase("P") ? 12 : 0),
        number(parts, "minute"));
  }

  private static int number(Matcher parts, String group) {
    return Integer.parseInt(parts.group(group));
  }
}
