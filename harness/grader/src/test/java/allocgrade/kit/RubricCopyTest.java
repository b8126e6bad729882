package allocgrade.kit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import allocgrade.io.InputException;
import allocgrade.rubric.Rubric;
import allocgrade.rubric.Rubrics;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class RubricCopyTest {
  @TempDir Path temp;

  static List<String> builtIn() {
    return Rubrics.builtInNames();
  }

  @ParameterizedTest
  @MethodSource("builtIn")
  void aBuiltInRubricKeepsItsPublicCriteriaAndLosesItsSolution(String name) {
    Rubric whole = Rubrics.load(name);

    Rubric copy = publicPartOf(whole);

    assertThat(copy.leaves()).isEqualTo(whole.leaves().stream().filter(c -> !c.hidden()).toList());
    assertThat(copy.name()).isEqualTo(name);
    assertThat(copy.starter()).isEqualTo(whole.starter());
    assertThat(copy.solution()).isEmpty();
  }

  @Test
  void allThatOnlyHiddenCriteriaUseStaysBehind() throws IOException {
    Rubric copy =
        publicPartOf(
            """
            Format: 1  # a secret remark
            Solution: secret
            SEED: 424242
            Pass_Mark: 15
            machines:
              secret-machine: &secret-anchor {memory: 4KiB}
              Shown_Machine: *secret-anchor
              other: {memory: 8KiB}
            Workloads:
              Shown_Mix: {type: random, machine: shown-machine, seed: 5}
              secret-trace: {type: trace, machine: secret-machine, file: secret.trace}
            criteria:
              - {id: shown, points: 10, check: valid, Workloads: shown-mix}
              - id: secret-parent
                criteria:
                  - {id: secret, Hidden: yes, points: 20, check: valid, workloads: [secret-trace]}
            """);

    assertThat(copy.folder()).isDirectoryNotContaining("glob:**.trace");
    assertThat(copy.file()).content().doesNotContain("secret", "424242", "other");
    assertThat(copy.maxScore()).isEqualByComparingTo("10");
    assertThat(copy.passMark()).isEqualByComparingTo("5");
  }

  @Test
  void aTraceWithNoMachineKeepsTheDefaultWhenOneMachineIsLeft() throws IOException {
    Rubric copy =
        publicPartOf(
            """
            format: 1
            machines: {small: {memory: 4KiB}, secret: {memory: 8KiB}}
            criteria:
              - {id: traced, points: 1, check: trace, with: {file: ./shown.trace}}
              - {id: queue, points: 1, check: fifo, machine: small}
            """);

    assertThat(copy.plan().probes().get(0).machine().memoryBytes()).isGreaterThan(8192);
  }

  @Test
  void aRubricWithNothingPublicIsRefused() {
    String yaml = "{format: 1, criteria: [{id: a, points: 1, check: builds, hidden: true}]}";

    assertThatThrownBy(() -> publicPartOf(yaml))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("Make one public");
  }

  private Rubric publicPartOf(String yaml) throws IOException {
    Files.writeString(temp.resolve("shown.trace"), "a 1 8\n");
    Files.writeString(temp.resolve("secret.trace"), "a 1 16\n");
    return publicPartOf(
        Rubrics.load(Files.writeString(temp.resolve("rubric.yaml"), yaml).toString()));
  }

  private Rubric publicPartOf(Rubric whole) {
    RubricCopy.publicPart(whole).writeNew(temp.resolve("copy"));
    return Rubrics.load(temp.resolve("copy").toString());
  }
}
