package allocgrade.rubric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import allocgrade.io.InputException;
import allocgrade.plan.Probe;
import allocgrade.trace.Operations;
import allocgrade.wire.Wire;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RubricsTest {
  private static final String SOUND =
      """
      format: 1
      pass-mark: 50%
      machines:
        flat: {memory: 256KiB}
      workloads:
        mix: {type: random, sizes: 8-64}
      criteria:
        - {id: valid, points: 4, check: valid, workloads: [mix]}
        - id: rest
          requires: [valid]
          criteria:
            - {id: merges, points: 2.5, check: coalescing, with: {direction: left}}
            - {id: tight, points: 3, measure: utilisation, workloads: mix, at-least: 70%}
            - {id: report, points: 1, staff: true}
      """;

  @TempDir Path folder;

  private Rubric parse(String text) {
    return Rubrics.parse(folder.resolve("rubric.yaml"), text);
  }

  @Test
  void theStandardRubricHasAHundredPoints() {
    assertThat(Rubrics.load("standard").maxScore()).isEqualByComparingTo("100");
  }

  @Test
  void pointsAddUpAndPrerequisitesBecomeNeeds() {
    Rubric rubric = parse(SOUND);
    assertThat(rubric.maxScore()).isEqualByComparingTo("10.5");
    assertThat(rubric.passMark()).isEqualByComparingTo("5.25");
    assertThat(rubric.plan().probes())
        .extracting(Probe::id, Probe::needs)
        .containsExactly(tuple("mix", List.of()), tuple("merges", List.of("mix")));
  }

  @Test
  void newWeightsLeaveThePlanAsItWas() {
    Rubric other = parse(SOUND.replace("points: 4", "points: 9").replace("70%", "80%"));
    assertThat(Wire.encode(other.plan())).isEqualTo(Wire.encode(parse(SOUND).plan()));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "windows-1252"})
  void encodingLineEndsAndLetterCaseDoNotMatter(String charset) throws IOException {
    String text =
        "title: Café\n"
            + SOUND.replace("check: valid", "Check: VALID").replace("pass-mark", "pass_mark");
    Files.write(folder.resolve("Rubric.YML"), text.replace("\n", "\r\n").getBytes(charset));
    Rubric rubric = Rubrics.load(folder.toString());
    assertThat(rubric.title()).isEqualTo("Café");
    assertThat(rubric.criteria()).isEqualTo(parse(SOUND).criteria());
  }

  @Test
  void aHiddenCriterionGetsItsOwnRunAfterThePublicOnes() {
    Rubric rubric =
        parse(
            SOUND.replace(
                "criteria:\n  - {id: valid",
                "criteria:\n  - {id: secret, hidden: true, points: 1, check: valid, workloads: mix}\n  - {id: valid"));
    assertThat(rubric.plan().probes())
        .extracting(Probe::id)
        .containsExactly("mix", "merges", "mix (hidden)");
  }

  @Test
  void aTraceWorkloadRunsOnTheTracesOwnMachine() throws IOException {
    Files.writeString(folder.resolve("one.trace"), "machine memory=512\na 0 8\n");
    Probe probe =
        parse(SOUND.replace("random, sizes: 8-64", "trace, file: one.trace"))
            .plan()
            .probes()
            .get(0);
    assertThat(probe.machine().memoryBytes()).isEqualTo(512);
    assertThat(Operations.fromBytes(probe.trace()).size()).isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "format: 1|format: 2|1|reads rubrics of format 1",
        "pass-mark: 50%|passmark: 5|2|Did you mean 'pass-mark'?",
        "pass-mark: 50%|pass-mark: 50|2|from 0 to 10.5",
        "256KiB|lots|4|'lots' is not a whole number",
        "256KiB|4KiB|12|needs a machine with at least 262144 bytes",
        "type: random|type: randon|6|Did you mean 'random'?",
        "sizes: 8-64|size: 8-64|6|Did you mean 'sizes'?",
        "8-64|64-8|6|out of range",
        "random, sizes: 8-64|trace, file: ../x.trace|6|outside the rubric's folder",
        "[mix]|[mux]|8|Did you mean 'mix'?",
        "points: 4|points: -4|8|not a number of points",
        "points: 4,|points: 4, points: 5,|8|given twice",
        "points: 4,|points: 4, at-most: 3,|8|does not apply to the check 'valid'",
        "points: 4,|\"\"|8|lacks 'points'",
        "[valid]|[vaild]|10|Did you mean 'valid'?",
        "{id: valid,|{id: valid, hidden: yes,|10|a public criterion cannot require",
        "check: coalescing|check: coalesing|12|Did you mean 'coalescing'?",
        "direction: left|direction: lefty|12|Did you mean 'left'?",
        "utilisation|utilization|13|Did you mean 'utilisation'?",
        "70%|70|13|Write 70%",
        "id: report|id: Valid|14|used twice",
        "id: report|id: Late-Penalty|14|a meaning of its own in staff marks",
        ", staff: true|\"\"|14|judged on nothing",
        "{memory: 256KiB}|{memory: [}|4|not valid YAML",
      })
  void aMistakeIsReportedWithFileLineAndFix(String right, String wrong, int line, String fix) {
    assertThatThrownBy(() -> parse(SOUND.replace(right, wrong)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("rubric.yaml:" + line + ": ")
        .hasMessageContaining(fix);
  }

  @Test
  void anUnknownBuiltInNamesTheNearest() {
    assertThatThrownBy(() -> Rubrics.load("standrad"))
        .hasMessageContaining("Did you mean 'standard'?");
  }

  @Test
  void aMergeKeyGivesDefaultsThatOwnKeysOverride() {
    Rubric rubric =
        parse(
            """
        format: 1
        machines: {flat: {memory: 256KiB}}
        workloads:
          a: &base {type: random, sizes: 8-64, live: 5}
          b: {<<: *base, live: 9}
        criteria:
          - &valid {id: x, points: 4, check: valid, workloads: [a]}
          - {workloads: [b], <<: [*valid], id: y}
        """);
    assertThat(rubric.maxScore()).isEqualByComparingTo("8");
    assertThat(rubric.plan().probes().get(1).settings())
        .isEqualTo(Map.of("sizes", "8-64", "live", "9"));
  }

  @Test
  void aFillOfTooManyBlocksIsRefusedAtOnce() {
    assertThatThrownBy(
            () -> parse(SOUND.replace("256KiB", "128MiB").replace("random, sizes: 8-64", "refill")))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("more than 2500000 blocks. Use larger sizes");
  }

  @ParameterizedTest
  @ValueSource(strings = {"4096", "4KiB", "4 KiB", "4_096", "100-200"})
  void aSizeThatFollowsTheSeedMayStillBeOneNumber(String size) {
    assertThat(
            parse(
                    SOUND.replace(
                        "coalescing, with: {direction: left}", "reuse, with: {size: " + size + "}"))
                .plan()
                .probes())
        .hasSize(2);
  }
}
