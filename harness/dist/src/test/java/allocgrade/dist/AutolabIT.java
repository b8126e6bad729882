package allocgrade.dist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(OS.WINDOWS)
class AutolabIT {
  @TempDir static Path staff;
  @TempDir Path job;

  @BeforeAll
  static void bundle() {
    assumeTrue(Shell.in(staff).run("sh", "-c", "command -v make").exitCode() == 0, "needs make");
    Shell.in(staff)
        .allocgrade("bundle", "autolab", "--rubric", Product.SECRET_RUBRIC, "--out", "lab")
        .expect(0);
  }

  @BeforeEach
  void layOutTheJob() throws IOException {
    Files.copy(staff.resolve("lab/autograde-Makefile"), job.resolve("Makefile"));
    Files.copy(staff.resolve("lab/autograde.tar"), job.resolve("autograde.tar"));
  }

  @Test
  void theLastLineScoresACorrectHandIn() throws IOException {
    Shell.in(job).run("tar", "-cf", "handin.tar", "-C", Product.MODELS, "banked").expect(0);

    JsonNode last = lastLine(make(Shell.in(job)));

    assertThat(last.get("scores").get("Autograded").asInt()).isEqualTo(50);
    assertThat(last.get("scoreboard")).hasSize(2).allMatch(JsonNode::isNumber);
  }

  @Test
  void neitherHiddenFindingsNorAStudentsOwnScoresArePrinted() throws IOException {
    Files.copy(
        Product.SECRET_RUBRIC.resolveSibling("FailsInSecret.java"), job.resolve("handin.java"));

    String printed = make(Shell.in(job));

    assertThat(printed).doesNotContain("secret", "7777", "987654321");
    assertThat(printed.lines()).noneMatch(line -> line.startsWith("{") && line.contains("999"));
    assertThat(lastLine(printed).get("scores").get("Autograded").asDouble())
        .isStrictlyBetween(0.0, 50.0);
  }

  @Test
  void aHandInThatCannotBeReadScoresZero() throws IOException {
    Files.writeString(job.resolve("handin.zip"), "PK\3\4 cut off");

    assertThat(lastLine(make(Shell.in(job))).get("scores").get("Autograded").asText())
        .isEqualTo("0");
  }

  @Test
  void aBrokenImageGivesNoScore() throws IOException {
    String printed = make(Shell.in(job).with("JAVA_HOME", job.resolve("missing")));

    assertThat(printed).contains("Install a JDK", "That 0 is not your grade");
    assertThat(lastLine(printed).get("scores")).isEmpty();
  }

  private static String make(Shell shell) {
    return shell.run("sh", "-c", "make 2>&1").expect(0).out();
  }

  private static JsonNode lastLine(String printed) throws IOException {
    return Product.json(printed.lines().reduce("", (earlier, later) -> later));
  }
}
