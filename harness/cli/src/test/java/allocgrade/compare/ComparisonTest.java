package allocgrade.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import allocgrade.cli.Main;
import allocgrade.intake.HandIn;
import allocgrade.rubric.Rubric;
import allocgrade.rubric.Rubrics;
import allocgrade.spi.Policy;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ComparisonTest {
  @TempDir Path folder;

  @Test
  void theCommandWritesTheTableThePageAndTheSpreadsheets() throws IOException {
    StringWriter out = new StringWriter();
    assertThat(command(out, "reference:boundary-tag --rubric arrivals --seeds 2")).isZero();
    assertThat(out.toString())
        .contains("seeds 10 to 11", "B  reference-boundary-tag, worst-fit", "B - A");
    assertThat(Files.readAllLines(folder.resolve("compare-runs.csv")))
        .contains("arrivals,reference-boundary-tag,worst-fit,exponential-granted,10,641,1");
    assertThat(
            Files.readAllLines(folder.resolve("compare-histograms.csv")).stream()
                .filter(row -> row.contains("first-fit,uniform: requests by size"))
                .mapToDouble(row -> Double.parseDouble(row.split(",", -1)[6]))
                .sum())
        .isEqualTo(1000);
    Document page = Jsoup.parse(folder.resolve("compare.html").toFile());
    assertThat(page.select("figure svg")).hasSize(3 * 2 * 2);
    assertThat(page.select("[src], link")).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "reference:dumb --seeds 0, from 1 to 1000",
    "reference:dumb --policy frist-fit, first-fit",
    "reference:dumb --workload stedy, steady",
    "no-such-folder, no-such-folder"
  })
  void aBadArgumentIsNamedAndNothingIsWritten(String arguments, String named) {
    StringWriter out = new StringWriter();
    assertThat(command(out, arguments)).isEqualTo(2);
    assertThat(out.toString()).contains(named);
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void aBrokenAllocatorGetsANoteAndTheOthersTheirFigures() {
    List<ComparedAllocator> allocators = new ArrayList<>();
    allocators.add(Labs.edited("reference:dumb", "private Memory memory;", ""));
    allocators.addAll(Labs.allocators("reference:dumb", "reference:dumb"));
    assertThat(compare(allocators, 2).text())
        .contains("edited. No figures: compile-error", "A  reference-dumb\n", "reference-dumb (2)")
        .containsPattern("ops-per-second +18.934 +18.934 +0.000\n");
  }

  @Test
  void namesStayText() throws IOException {
    String name = "=1+1<script>\u001b[31m";
    HandIn handIn = Labs.allocators("reference:dumb").get(0).handIn();
    Comparison comparison = compare(List.of(new ComparedAllocator(name, handIn, true)), 1);
    comparison.write(folder);
    assertThat(comparison.text()).doesNotContain("\u001b");
    assertThat(folder.resolve("compare.csv")).content().contains("'=1+1").doesNotContain(",=1");
    assertThat(Jsoup.parse(folder.resolve("compare.html").toFile()).select("thead").text())
        .contains("=1+1<script>");
  }

  @Test
  void theNumberOfJobsChangesNothing() {
    List<ComparedAllocator> allocators = Labs.allocators("reference:banked", "reference:dumb");
    assertThat(compare(allocators, 2).text()).isEqualTo(compare(allocators, 1).text());
  }

  @Test
  void runsThatDifferOnlyInPolicyAreOneWorkload() {
    Rubric rubric = Rubrics.load("fragments");
    List<Policy> both = List.of(Policy.BEST_FIT, Policy.WORST_FIT);
    assertThat(Workload.select(rubric, List.of(), List.of()))
        .extracting(Workload::name, Workload::policies)
        .containsExactly(tuple("small", both), tuple("large", both));
    assertThat(Workload.select(rubric, List.of("LARGE"), List.of(Policy.NEXT_FIT)))
        .extracting(Workload::name, Workload::policies)
        .containsExactly(tuple("large", List.of(Policy.NEXT_FIT)));
  }

  private static Comparison compare(List<ComparedAllocator> allocators, int jobs) {
    Rubric rubric = Rubrics.load("banks");
    return new Comparer(Labs.GRADER, jobs, rubric, new Seeds(3, null))
        .compare(allocators, Workload.select(rubric, List.of("small-rounds", "crowd"), List.of()));
  }

  private int command(StringWriter out, String arguments) {
    PrintWriter printer = new PrintWriter(out);
    Stream<String> start = Stream.of("compare", "--out", folder.toString());
    return Main.run(
        printer,
        printer,
        Stream.concat(start, Stream.of(arguments.split(" "))).toArray(String[]::new));
  }
}
