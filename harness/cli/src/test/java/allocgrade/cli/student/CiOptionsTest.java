package allocgrade.cli.student;

import static org.assertj.core.api.Assertions.assertThat;

import allocgrade.finding.Finding;
import allocgrade.finding.FindingKind;
import allocgrade.finding.Rule;
import allocgrade.finding.SourceLocation;
import allocgrade.intake.Student;
import allocgrade.observe.Observations;
import allocgrade.rubric.Rubric;
import allocgrade.rubric.Rubrics;
import allocgrade.score.CriterionResult;
import allocgrade.score.CriterionResult.Verdict;
import allocgrade.score.Result;
import allocgrade.score.Scorer;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Document;

class CiOptionsTest {
  private static final String HOSTILE =
      "100% ]]></failure></pre><img src=x>\0\u001b\ud800\uffff\r\n  ::stop-commands::x ##[error]y";

  private final Rubric rubric = Rubrics.load("standard");
  private final StringWriter printed = new StringWriter();
  @TempDir Path repository;

  @BeforeEach
  void checkOut() throws IOException {
    Files.createFile(
        Files.createDirectories(repository.resolve("lab 1,a/wrapper/src")).resolve("Heap.java"));
  }

  @Test
  void everyCriterionIsATestInXmlThatHostileTextCannotBreak() throws Exception {
    report(
        result(
            Result.Status.GRADED, Verdict.PASSED, Verdict.PARTIAL, Verdict.FAILED, Verdict.PENDING),
        Map.of());

    Document xml = xml();
    assertThat(
            Stream.of("testcase", "failure", "skipped")
                .map(tag -> xml.getElementsByTagName(tag).getLength()))
        .containsExactly(4, 2, 1);
    assertThat(xml.getElementsByTagName("failure").item(0).getTextContent())
        .contains("]]></failure>", "Heap.java:41");
    assertThat(printed.toString()).isEmpty();
  }

  @Test
  void aHandInThatCannotBeGradedFailsThoughAllCriteriaAreSkipped() throws Exception {
    report(result(Result.Status.NOT_GRADABLE, Verdict.SKIPPED), Map.of());

    assertThat(xml().getElementsByTagName("failure").getLength()).isEqualTo(1);
  }

  @Test
  void aFaultOfOursIsAnErrorNotAFailure() throws Exception {
    report(Scorer.harnessError(rubric, Student.withId("ada"), "disk full"), Map.of());

    assertThat(xml().getElementsByTagName("error").item(0).getTextContent()).contains("disk full");
    assertThat(xml().getElementsByTagName("failure").getLength()).isZero();
  }

  @Test
  void anAnnotationIsOneCommandOnTheFilesPathInTheRepository() {
    report(result(Result.Status.GRADED, Verdict.FAILED), gitHub());

    assertThat(printed.toString())
        .startsWith("::error file=lab 1%2Ca/wrapper/src/Heap.java,line=41,title=overlap::100%25 ")
        .hasLineCount(1)
        .doesNotContain("##[", "\u001b", "\r");
  }

  @Test
  void theJobSummaryIsAppendedAndKeepsTextAsText() throws IOException {
    Path summary = Files.writeString(repository.resolve("summary.md"), "earlier\n");

    report(result(Result.Status.GRADED, Verdict.FAILED), gitHub());

    assertThat(Files.readString(summary))
        .startsWith("earlier\n## ")
        .contains("1 of 10", "&lt;/pre&gt;&lt;img")
        .doesNotContain("<img");
  }

  private Map<String, String> gitHub() {
    return Map.of(
        "GITHUB_ACTIONS", "true",
        "GITHUB_WORKSPACE", repository.toString(),
        "GITHUB_STEP_SUMMARY", repository.resolve("summary.md").toString());
  }

  private void report(Result result, Map<String, String> environment) {
    new CiOptions(environment)
        .report(
            result,
            rubric,
            repository.resolve("lab 1,a"),
            repository.resolve("out"),
            new PrintWriter(printed));
  }

  private Document xml() throws Exception {
    return DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(repository.resolve("out/junit.xml").toFile());
  }

  private Result result(Result.Status status, Verdict... verdicts) {
    List<Finding> findings =
        List.of(
            new Rule(FindingKind.OVERLAP, "Rule.", "Hint.")
                .broken(HOSTILE, "apart", HOSTILE)
                .at(new SourceLocation("src/Heap.java", 41)));
    List<CriterionResult> criteria =
        IntStream.range(0, verdicts.length)
            .mapToObj(
                i ->
                    new CriterionResult(
                        rubric.leaves().get(i),
                        verdicts[i],
                        BigDecimal.ZERO,
                        HOSTILE,
                        "",
                        "",
                        findings,
                        "",
                        false,
                        List.of()))
            .toList();
    return new Result(
        Student.withId("ada"),
        status,
        BigDecimal.ONE,
        BigDecimal.TEN,
        BigDecimal.ONE,
        criteria,
        findings,
        List.of(),
        List.of(),
        "",
        List.of(),
        Observations.blocked(List.of()));
  }
}
