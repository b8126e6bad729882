package allocgrade.course;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import allocgrade.io.AtomicFiles;
import allocgrade.io.InputException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LateRuleTest {
  private static final String RULE =
      """
 format: 1
 due: 2026-03-27 23:59
 time-zone: europe/berlin
 grace: 15 minutes
 late-penalty-per-day: 10%
 late-penalty-cap: 35%
 """;

  @TempDir Path folder;

  /** The clocks of Berlin go forward on 29 March. */
  @ParameterizedTest
  @CsvSource({
    "2026-03-27T23:59:59, '', '', 0",
    "2026-03-28T00:14:59, '', '', 0",
    "2026-03-28T00:15, '', '', 10",
    "2026-03-28T23:59, '', '', 10",
    "2026-03-29T00:00, '', '', 20",
    "2026-03-29T23:59, '', '', 20",
    "2026-03-30T00:00, '', '', 30",
    "2026-05-01T00:00, '', '', 35",
    "2026-03-27T23:30, Z, '', 10",
    "2026-03-28T05:00, +0800, '', 0",
    "2026-03-30T00:10, '', 2 days, 0",
    "2026-03-30T00:30, '', 2 days, 10",
    "2026-04-01T23:00, '', 2026-04-01, 0",
    "2026-04-01T23:00, '', 2026-04-01 9:00 PM, 10"
  })
  void eachDayThatIsBegunCostsUpToTheCap(String time, String zone, String extension, int points) {
    LateRule.Verdict verdict =
        rule(RULE)
            .judge(
                new Arrival(time, zone, false, null),
                extension.isEmpty() ? List.of() : List.of(extension));

    assertThat(verdict.late()).isEqualTo(points > 0);
    assertThat(verdict.penalty() == null ? 0 : verdict.penalty().points().intValueExact())
        .isEqualTo(points);
    assertThat(verdict.doubt()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2026-03-01T21:05:30",
        "01.03.2026 21:05",
        "1 Mar 2026 21:05",
        "March 1, 2026, 9:05 PM"
      })
  void aTimeIsReadInEachFormThatHasOneMeaning(String text) {
    assertThat(Times.time(text).time()).isEqualTo("2026-03-01T21:05");
  }

  @Test
  void aFlagWithoutATimeCostsOneDayAndNeedsAPerson() {
    Arrival flagged = new Arrival("", "", true, null);

    assertThat(rule(RULE).judge(flagged, List.of()).penalty().points()).isEqualByComparingTo("10");
    assertThat(rule(RULE).judge(flagged, List.of()).doubt()).contains("one day");
    assertThat(rule(RULE).judge(flagged, List.of("1d")).penalty()).isNull();
    assertThat(rule("format: 1\nlate-penalty: 5").judge(flagged, List.of()).doubt()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "2 days 1 hour late, PT49H",
    "1 Tag 3 Stunden später, PT27H",
    "En retard de 5 min 3 s, PT5M3S",
    "迟交2 天 1 小时, PT49H",
    "1 year 2 days late,"
  })
  void moodleTellsHowLateInManyLanguages(String status, Duration late) {
    assertThat(Times.durationIn(status)).isEqualTo(Optional.ofNullable(late));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "format: 1 | format: 2 | course.yaml:1: this version",
            "2026-03-27 23:59 | 03/04/2026 | Write the year first",
            "2026-03-27 | 2026-27-03 | the month comes before",
        "time-zone: europe/berlin | '' | needs a time zone",
            "europe/berlin | Berlin | is not a time zone", "15 minutes | 15 | course.yaml:4:",
        "grace | grase | Did you mean 'grace'?", "10% | 101% | out of range"
      })
  void aMistakeIsRefusedWithItsFix(String right, String wrong, String message) {
    assertThatThrownBy(() -> rule(RULE.replace(right, wrong)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  private LateRule rule(String text) {
    Path file = folder.resolve("course.yaml");
    AtomicFiles.write(file, text);
    return new LateRule(Course.read(file), BigDecimal.valueOf(100));
  }
}
