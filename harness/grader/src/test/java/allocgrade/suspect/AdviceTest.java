package allocgrade.suspect;

import static org.assertj.core.api.Assertions.assertThat;

import allocgrade.observe.BuildFacts;
import allocgrade.observe.Observations;
import allocgrade.observe.Profile;
import allocgrade.observe.RunRecord;
import allocgrade.rubric.Basis;
import allocgrade.rubric.Criterion;
import allocgrade.rubric.Rubric;
import allocgrade.rubric.Rubrics;
import allocgrade.score.Advice;
import allocgrade.score.Result;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AdviceTest {
  private static final String RUBRIC =
      """
      format: 1
      machines: {flat: {memory: 1MiB, alignment: 8, page-size: 8}}
      workloads:
        even: {type: lifo, rounds: 1, blocks: 100, sizes: 24}
        mix: {type: random, operations: 1500, live: 200, sizes: 8-400}
      criteria:
        - id: space
          title: Space
          criteria:
            - {id: even, title: Small, points: 1, measure: utilisation, workloads: [even], at-least: 99%}
        - id: time
          title: Time
          criteria:
            - {id: quick, title: Small, points: 1, measure: steps-per-operation, workloads: [even, mix], at-most: 5}
      """;

  @Test
  void lostPointsSayWhichWorkloadAndWhereBytesAndStepsWent(@TempDir Path folder)
      throws IOException {
    Rubric rubric =
        Rubrics.load(Files.writeString(folder.resolve("rubric.yaml"), RUBRIC).toString());
    Result result = SampleBug.grade(SampleBug.sound("lazy-merging"), rubric);

    // A hundred payloads of 24 bytes with a header of 8 each, and the header of the last hole.
    Profile even = result.observations().run("even").orElseThrow().profile();
    assertThat(List.of(even.payloadBytes(), even.overheadBytes(), even.holeBytes()))
        .containsExactly(2400L, 800L, 8L);
    assertThat(result.leaves().get(0).explanation())
        .contains(
            "Each round allocates 100 blocks of 24 bytes",
            "75% of that is payload, 25% is headers and padding, and 0% is holes")
        .doesNotContain("utilisation");
    assertThat(result.leaves().get(1).explanation())
        .contains(
            "The worst is 'mix'",
            "about 200 blocks of 8 to 400 bytes",
            "Its steps go to search (LazyHeap.java, line")
        .doesNotContain("steps-per-operation");
    assertThat(rubric.leaves())
        .extracting(Criterion::title)
        .containsExactly("Space: Small", "Time: Small");
  }

  @ParameterizedTest
  @ValueSource(strings = {"standard", "malloc", "banks", "small-heaps", "arrivals"})
  void everyMeasuredCriterionOfABuiltInRubricHasItsOwnWords(String name) {
    Rubric rubric = Rubrics.load(name);
    assertThat(rubric.leaves()).extracting(Criterion::title).doesNotHaveDuplicates();
    Map<String, Double> measures = new HashMap<>();
    List<Basis.Measured> bases =
        rubric.leaves().stream()
            .map(Criterion::basis)
            .filter(Basis.Measured.class::isInstance)
            .map(Basis.Measured.class::cast)
            .filter(basis -> !basis.probeIds().isEmpty())
            .toList();
    bases.forEach(basis -> measures.put(basis.measure(), 0.5));
    List<RunRecord> runs =
        rubric.plan().probes().stream()
            .map(
                probe ->
                    new RunRecord(
                        probe.id(),
                        null,
                        null,
                        measures,
                        Map.of(),
                        List.of(),
                        List.of(),
                        List.of()))
            .toList();
    Observations observations = new Observations(List.of(), BuildFacts.NONE, runs, "");
    assertThat(bases)
        .isNotEmpty()
        .allSatisfy(
            basis ->
                assertThat(Advice.of(rubric, basis, observations).orElseThrow().workload())
                    .containsPattern("\\. [A-Z][^{]+\\.$"));
  }
}
