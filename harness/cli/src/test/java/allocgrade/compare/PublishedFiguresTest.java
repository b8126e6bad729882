package allocgrade.compare;

import static allocgrade.compare.Labs.estimate;
import static allocgrade.compare.Labs.means;
import static allocgrade.compare.Labs.run;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import allocgrade.cli.Main;
import allocgrade.io.Decimals;
import allocgrade.spi.Policy;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The figures of docs/published-figures.md, computed through the workers. */
class PublishedFiguresTest {
  private static final String TWO_WORD_HEADERS = "labs/two-word-headers";
  private static final String[] GRANTED = {
    "uniform-granted", "exponential-granted", "quadratic-granted"
  };

  @ParameterizedTest
  @CsvSource({
    "small-rounds, 27 6 1426 4500, 18.934 6",
    "large-rounds, 27 16 3426 30650, 7.881 0.881"
  })
  void theDumbAllocatorGivesTheCoursesTable(String workload, String counts, String rates) {
    Column dumb = run("reference:dumb", "banks", workload, 1).get(0);
    assertThat(means(dumb, 0, "ticks", "activations", "milliseconds", "millijoules"))
        .isEqualTo(counts);
    assertThat(means(dumb, 3, "ops-per-second", "ops-per-joule")).isEqualTo(rates);
  }

  @ParameterizedTest
  @CsvSource({"small-rounds, 63.380, 63.529", "large-rounds, 8.380, 3.050"})
  void bankedBeatsTheStudent(String workload, double perSecond, double perJoule) {
    Column banked = run("reference:banked", "banks", workload, 1).get(0);
    assertThat(estimate(banked, "refused").mean()).isZero();
    assertThat(estimate(banked, "ops-per-second").mean()).isGreaterThan(perSecond);
    assertThat(estimate(banked, "ops-per-joule").mean()).isGreaterThan(perJoule);
  }

  @Test
  void seedTenGrantsThePublishedCounts() {
    List<Column> policies = run(TWO_WORD_HEADERS, "arrivals", "arrivals", 1);
    assertThat(policies)
        .extracting(Column::policy, column -> means(column, 0, GRANTED))
        .containsExactly(tuple("first-fit", "426 655 590"), tuple("worst-fit", "425 641 583"));
    Column firstFit = policies.get(0);
    assertThat(means(firstFit, 1, "uniform-mean-granted-words", "uniform-mean-refused-words"))
        .isEqualTo("11180.1 20508.1");
    assertThat(estimate(firstFit, "uniform-words-in-use").mean()).isCloseTo(18037.5, within(18.0));
  }

  @Test
  void twoHundredSeedsGiveThePublishedMeansAndDeviations() {
    Column firstFit =
        run(
                Labs.allocators(TWO_WORD_HEADERS).get(0),
                "arrivals",
                "arrivals",
                new Seeds(200, 1L),
                List.of(Policy.FIRST_FIT))
            .get(0);
    assertThat(means(firstFit, 1, GRANTED)).isEqualTo("432 655.8 580.4");
    assertThat(GRANTED)
        .extracting(measure -> Decimals.plain(estimate(firstFit, measure).deviation(), 1))
        .containsExactly("14", "15.6", "15.5");
  }

  @ParameterizedTest
  @CsvSource({"small, 20 10 15, 17 11 10", "large, 30 4 4, 30 20 20"})
  void theFragmentExperimentGivesTheDocumentedCounts(String size, String best, String worst) {
    assertThat(run("reference:boundary-tag", "fragments", size, 1))
        .extracting(column -> means(column, 0, "requests-granted", "fragments", "gap-fragments"))
        .containsExactly(best, worst);
  }

  @ParameterizedTest
  @ValueSource(strings = {"first-fit", "worst-fit"})
  void replayGivesTheHoleMapsMeasuredOnMinix(String policy) throws IOException {
    String stem = "../../rubrics/hole-map/traces/processes";
    String command =
        "replay reference:hole-list %s.trace --memory 128934 --alignment 1 --policy %s --json"
            .formatted(stem, policy);
    StringWriter out = new StringWriter();
    PrintWriter printer = new PrintWriter(out);
    assertThat(Main.run(printer, printer, command.split(" "))).isZero();
    assertThat(new ObjectMapper().readTree(out.toString()).get("holeMaps"))
        .extracting(map -> map.toString().replaceAll("\\D+", " ").strip())
        .hasSize(20)
        .isEqualTo(Files.readAllLines(Path.of(stem + "." + policy + ".maps")));
  }

  @ParameterizedTest
  @CsvSource({"equal-50, 0.64", "equal-201, 0.7164", "random-50, 0.48", "even-201, 0.7164"})
  void segregatedBeatsTheStudentInSmallRegions(String workload, double published) {
    Column column = run("reference:segregated", "small-heaps", workload, 5).get(0);
    assertThat(estimate(column, "efficiency").mean()).isGreaterThan(published);
  }

  @ParameterizedTest
  @ValueSource(strings = {"random-50000", "random-500000"})
  void inLargeRegionsSegregatedIsWithinHalfAPointOfNoOverheadAtAll(String workload) {
    Column segregated = run("reference:segregated", "small-heaps", workload, 20).get(0);
    Column ideal = run("reference:hole-list", "small-heaps", workload, 20).get(0);
    assertThat(estimate(ideal, "share-of-ideal").mean()).isEqualTo(1);
    assertThat(estimate(segregated, "efficiency").mean())
        .isCloseTo(estimate(ideal, "efficiency").mean(), within(0.005));
  }
}
