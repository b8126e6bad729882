package allocgrade.kit;

import static org.assertj.core.api.Assertions.assertThat;

import allocgrade.rubric.Rubrics;
import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HandoutTest {
  @ParameterizedTest
  @CsvSource({"AUTHORS, README.md", "Readme.txt, KIT.md"})
  void theKitsGuideNeverStandsInForARequiredFile(String required, String guide) {
    String yaml = "{format: 1, criteria: [{id: a, points: 1, check: required-files, files: %s}]}";

    assertThat(Handout.guideName(Rubrics.parse(Path.of("rubric.yaml"), yaml.formatted(required))))
        .isEqualTo(guide);
  }
}
