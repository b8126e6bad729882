package allocgrade.dist;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(OS.WINDOWS)
class GradescopeIT {
  @TempDir static Path staff;
  @TempDir Path root;
  private Path submission;

  @BeforeAll
  static void bundle() {
    Shell.in(staff)
        .allocgrade("bundle", "gradescope", "--rubric", Product.SECRET_RUBRIC, "--out", "a.zip")
        .expect(0);
  }

  @BeforeEach
  void layOutTheBox() throws IOException {
    Product.unzip(staff.resolve("a.zip"), root.resolve("source"));
    Files.copy(root.resolve("source/run_autograder"), root.resolve("run_autograder"));
    submission = Files.createDirectory(root.resolve("submission"));
  }

  @Test
  void aCorrectHandInGetsAllPointsAndAPlaceOnTheLeaderboard() throws IOException {
    Product.copyFolder(Product.MODELS.resolve("banked"), submission);

    JsonNode results = run(Shell.in(root));

    assertThat(results.get("score").asInt()).isEqualTo(50);
    assertThat(results.get("tests").findValuesAsText("status")).containsOnly("passed");
    assertThat(results.get("leaderboard"))
        .hasSize(2)
        .allMatch(cell -> cell.get("value").asDouble() > 0);
    assertThat(root.resolve("source/setup.sh")).isExecutable();
  }

  @Test
  void whatOnlyAHiddenCriterionFoundIsForStaffAlone() throws IOException {
    Files.copy(
        Product.SECRET_RUBRIC.resolveSibling("FailsInSecret.java"),
        submission.resolve("FailsInSecret.java"));

    JsonNode results = run(Shell.in(root));

    Map<String, List<JsonNode>> tests = new HashMap<>();
    results
        .get("tests")
        .forEach(
            test ->
                tests
                    .computeIfAbsent(test.get("visibility").asText(), v -> new ArrayList<>())
                    .add(test));
    assertThat(tests).containsOnlyKeys("visible", "hidden");
    assertThat(tests.get("hidden").toString()).contains("secret size 7777");
    assertThat(tests.get("visible") + results.get("output").asText() + results.get("leaderboard"))
        .doesNotContain("secret", "7777", "987654321");
  }

  @Test
  void aHandInThatCannotBeReadScoresZeroWithTheReason() throws IOException {
    Files.writeString(submission.resolve("work.zip"), "PK\3\4 cut off");

    JsonNode results = run(Shell.in(root));

    assertThat(results.get("score").asText()).isEqualTo("0");
    assertThat(results.get("output").asText()).contains("cannot be graded", "work.zip");
  }

  @Test
  void aBrokenBoxStillWritesResultsButNoScore() throws IOException {
    JsonNode results = run(Shell.in(root).with("JAVA_HOME", root.resolve("missing")));

    assertThat(results.has("score")).isFalse();
    assertThat(results.get("output").asText()).contains("not your fault");
    assertThat(results.get("tests"))
        .singleElement()
        .satisfies(test -> assertThat(test.get("score").isNumber()).isTrue());
  }

  private JsonNode run(Shell shell) throws IOException {
    shell.with("AUTOGRADER_ROOT", root).run("./run_autograder").expect(0);
    return Product.json(Files.readString(root.resolve("results/results.json")));
  }
}
