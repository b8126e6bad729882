package allocgrade.course;

import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import org.jspecify.annotations.Nullable;

/**
 * What is known of when a hand-in came.
 *
 * @param time the local time, as {@code 2026-03-01T20:50}, or empty
 * @param zone of that time; empty for the course's
 * @param late whether the LMS says so
 * @param secondsLate after the LMS's own due date, if it tells
 */
public record Arrival(String time, String zone, boolean late, @Nullable Long secondsLate) {
  /** Returns the time to the minute, as a due date of 23:59 lasts until midnight. */
  ZonedDateTime in(ZoneId courseZone) {
    return LocalDateTime.parse(time)
        .withSecond(0)
        .atZone(zone.isEmpty() ? courseZone : ZoneId.of(zone));
  }
}
