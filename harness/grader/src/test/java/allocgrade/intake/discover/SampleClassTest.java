package allocgrade.intake.discover;

import static org.assertj.core.api.Assertions.assertThat;

import allocgrade.api.Grader;
import allocgrade.rubric.Rubric;
import allocgrade.rubric.Rubrics;
import allocgrade.score.Result;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SampleClassTest {
  private static final Path SAMPLES = Path.of("../../submissions");

  @Test
  void eachSampleShowsWhatTheReadmeSays() throws IOException {
    List<String> rows = Files.readAllLines(SAMPLES.resolve("README.md"));
    Rubric rubric = Rubrics.load("standard");
    try (Download download = Intake.discover(List.of(SAMPLES.toString()), null);
        Grader grader = Grader.open(1)) {
      assertThat(download.submissions()).hasSize(13);
      for (Submission sample : download.submissions()) {
        Result result = grader.grade(sample.student(), sample.unpack(), rubric);
        String kinds =
            result.findings().stream()
                .map(finding -> "`" + finding.kind().id() + "`")
                .distinct()
                .collect(Collectors.joining(", "));

        assertThat(rows)
            .filteredOn(row -> row.startsWith("| `" + sample.inputs().get(0)))
            .singleElement()
            .asString()
            .endsWith("| " + (kinds.isEmpty() ? "nothing" : kinds) + " |");
        assertThat(result.score().compareTo(result.maxScore()) == 0).isEqualTo(kinds.isEmpty());
      }
    }
  }

  @Test
  void theSamplesCanBeMadeAgain(@TempDir Path folder) throws IOException {
    SampleClass.write(folder);

    assertThat(inputs(folder)).isEqualTo(inputs(SAMPLES));
  }

  private static List<List<String>> inputs(Path folder) {
    try (Download download = Intake.discover(List.of(folder.toString()), null)) {
      return download.submissions().stream().map(Submission::inputs).toList();
    }
  }
}
