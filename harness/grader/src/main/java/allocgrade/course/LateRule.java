package allocgrade.course;

import static java.util.Objects.requireNonNullElse;

import allocgrade.course.Course.Setting;
import allocgrade.gradebook.marks.Amount;
import allocgrade.io.Decimals;
import allocgrade.io.InputException;
import allocgrade.io.UserSetting;
import allocgrade.score.Marks;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Decides whether a hand-in is late, and what that costs. It never reads the machine's clock. */
public final class LateRule {

  /** Stands for the due date of an LMS that tells only how late a hand-in is. */
  private static final ZonedDateTime UNNAMED_DUE = Instant.EPOCH.atZone(ZoneOffset.UTC);

  private final Course course;
  private final BigDecimal maxScore;
  private final @Nullable ZonedDateTime due;
  private final Duration grace;

  /**
   * What the rule makes of one hand-in.
   *
   * @param doubt what a person must decide, or empty
   */
  public record Verdict(boolean late, Marks.@Nullable Mark penalty, String doubt) {}

  /** Throws an {@link InputException} if the settings do not fit together. */
  public LateRule(Course course, BigDecimal maxScore) {
    this.course = course;
    this.maxScore = maxScore;
    due = course.get(Setting.DUE).map(text -> dueDate(text, course)).orElse(null);
    grace = course.get(Setting.GRACE).map(Times::duration).orElse(Duration.ZERO);
    if (due == null && course.extensions().values().stream().anyMatch(Times::isDate)) {
      throw new InputException(
          "an extension to a date needs the due date too. Give " + UserSetting.DUE + ".");
    }
    for (Setting setting : List.of(Setting.LATE_PENALTY, Setting.LATE_PENALTY_PER_DAY)) {
      if (points(setting).filter(points -> points.compareTo(maxScore) > 0).isPresent()) {
        throw new InputException(
            "'"
                + course.get(setting).orElseThrow()
                + "' is out of range: "
                + setting.key()
                + " takes points from 0 to "
                + Decimals.plain(maxScore)
                + ".");
      }
    }
  }

  public boolean takesPoints() {
    return course
        .get(Setting.LATE_PENALTY)
        .or(() -> course.get(Setting.LATE_PENALTY_PER_DAY))
        .isPresent();
  }

  public boolean hasDueDate() {
    return due != null;
  }

  /** Judges a hand-in. Of the extensions of a team's members, the longest counts. */
  public Verdict judge(Arrival arrival, List<String> extensions) {
    ZonedDateTime start = requireNonNullElse(due, UNNAMED_DUE);
    ZonedDateTime time = timeOf(arrival, start);
    if (time == null) {
      return arrival.late() ? lateByUnknownTime(extensions) : new Verdict(false, null, "");
    }
    ZonedDateTime deadline =
        extensions.stream()
            .map(text -> extended(start, text))
            .max(Comparator.naturalOrder())
            .orElse(start);
    if (!time.isAfter(deadline.plus(grace))) {
      return new Verdict(false, null, "");
    }
    long days = ChronoUnit.DAYS.between(deadline, time.minusSeconds(1)) + 1;
    return new Verdict(true, penalty(days, Decimals.count(days, "day") + " late"), "");
  }

  static Amount amount(String text) {
    return Amount.parse(text)
        .filter(amount -> amount.number().signum() >= 0)
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "'"
                        + text
                        + "' is out of range, or no number. Give a late penalty as points, or as a percentage such as 10%"));
  }

  private @Nullable ZonedDateTime timeOf(Arrival arrival, ZonedDateTime start) {
    if (due != null && !arrival.time().isEmpty()) {
      return arrival.in(start.getZone());
    }
    Long seconds = arrival.secondsLate();
    return seconds == null ? null : start.plusSeconds(seconds);
  }

  private Verdict lateByUnknownTime(List<String> extensions) {
    String unknown = "It is marked late, but nothing tells how late. ";
    if (!extensions.isEmpty()) {
      return new Verdict(
          true,
          null,
          takesPoints() ? unknown + "It has an extension, so no penalty was taken." : "");
    }
    boolean matters = course.get(Setting.LATE_PENALTY_PER_DAY).isPresent() || !grace.isZero();
    return new Verdict(
        true,
        penalty(1, ""),
        matters && takesPoints() ? unknown + "It was counted as one day late." : "");
  }

  private Marks.@Nullable Mark penalty(long days, String comment) {
    BigDecimal points =
        points(Setting.LATE_PENALTY_PER_DAY)
            .orElse(BigDecimal.ZERO)
            .multiply(BigDecimal.valueOf(days))
            .add(points(Setting.LATE_PENALTY).orElse(BigDecimal.ZERO));
    return takesPoints()
        ? new Marks.Mark(points.min(points(Setting.LATE_PENALTY_CAP).orElse(points)), comment)
        : null;
  }

  private Optional<BigDecimal> points(Setting setting) {
    return course.get(setting).map(text -> amount(text).of(maxScore));
  }

  /** A day of extension ends at the same time of day, even where the clocks change. */
  private static ZonedDateTime extended(ZonedDateTime start, String text) {
    if (!Times.isDate(text)) {
      return start.toLocalDateTime().plus(Times.duration(text)).atZone(start.getZone());
    }
    return Times.time(text).in(start.getZone());
  }

  private static ZonedDateTime dueDate(String text, Course course) {
    Arrival date = Times.time(text);
    String named = course.get(Setting.TIME_ZONE).orElse(date.zone());
    if (named.isEmpty()) {
      throw new InputException(
          "the due date needs a time zone. Write it as in '" + text + " Europe/Berlin'.");
    }
    ZoneId zone = Times.zone(named);
    return date.in(zone).withZoneSameInstant(zone);
  }
}
