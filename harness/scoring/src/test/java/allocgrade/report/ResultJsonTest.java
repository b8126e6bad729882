package allocgrade.report;

import static org.assertj.core.api.Assertions.assertThat;

import allocgrade.intake.Student;
import allocgrade.score.Result;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class ResultJsonTest {
  private static JsonNode parse(Result result) throws IOException {
    return new ObjectMapper().readTree(ResultJson.text(result));
  }

  @Test
  void startsWithTheFixedFieldsInPlainDecimals() {
    assertThat(ResultJson.text(SampleResults.graded("ada")))
        .startsWith(
            """
            {
              "format": 1,
              "id": "ada",
              "status": "graded",
              "score": 47.5,
              "maxScore": 100,
            """)
        .contains("\"utilisation\": 0.333333\n", "\"steps\": 30000000000,");
  }

  @Test
  void leavesAndAdjustmentsSumToTheScoreThoughAGroupIsCapped() throws IOException {
    JsonNode json = parse(SampleResults.graded("ada"));

    assertThat(json.get("criteria").findValuesAsText("id"))
        .containsExactly("overlap", "merge", "use", "steps", "essay");
    assertThat(json.findValues("points").stream().mapToDouble(JsonNode::asDouble).sum())
        .isEqualTo(47.5);
  }

  @Test
  void aFindingHasItsBareFileNameAndItsTraceText() throws IOException {
    JsonNode finding = parse(SampleResults.graded("ada")).at("/findings/0");

    assertThat(finding.get("kind").asText()).isEqualTo("overlap");
    assertThat(finding.get("file").asText()).isEqualTo("Heap.java");
    assertThat(finding.get("line").asInt()).isEqualTo(3);
    assertThat(finding.get("reproducer").asText()).isEqualTo(SampleResults.TRACE);
  }

  @Test
  void holdsNothingThatDiffersBetweenHosts() {
    Student student = new Student("ada", "Ada", "1", "ada", "2026-03-01T20:50:44", true);

    assertThat(ResultJson.text(SampleResults.graded(student, "x")))
        .doesNotContain("words of this JDK", "printed", "2026");
    assertThat(ResultJson.text(SampleResults.harnessError("ada"))).doesNotContain("/home/ta");
  }

  @Test
  void aHarnessErrorHasANullScore() throws IOException {
    JsonNode json = parse(SampleResults.harnessError("ada"));

    assertThat(json.get("status").asText()).isEqualTo("harness-error");
    assertThat(json.get("score").isNull()).isTrue();
  }
}
