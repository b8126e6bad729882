package allocgrade.dist;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(OS.WINDOWS)
class StudentJourneyIT {
  private static final String OWN_TEST =
      """
      class OwnTest {
        @org.junit.jupiter.api.Test
        void reusesFreedSpace() {
          allocgrade.junit.Traces.assertPasses(new %s(), "a 1 100\\na 2 50\\nf 1\\na 3 80\\n");
        }
      }
      """;

  @TempDir Path temp;

  @Test
  void aStudentGoesFromTheStarterToTheScoreThatStaffGive() throws IOException {
    Shell staff = Shell.in(temp);
    staff.allocgrade("handout", "--rubric", "standard", "--out", "kit").expect(0);
    Path kit = Files.move(temp.resolve("kit"), temp.resolve("my course work"));
    Shell student = Shell.in(kit);

    student.run("./allocgrade", "check").expect(1);
    assertThat(Product.onlyResult(kit.resolve("allocgrade-out")).get("status").asText())
        .isEqualTo("graded");
    Path pasted = kit.resolve("src/test/java/PastedTest.java");
    String test = "import org.junit.jupiter.api.Test;\nclass PastedTest {\n" + snippet(kit) + "}\n";
    Files.writeString(pasted, test);
    assertThat(mavenTest(student).expect(1).out())
        .contains("GradeTest", " points. ", "PastedTest.replaysLostMemoryTrace")
        .doesNotContain("COMPILATION ERROR");

    Files.delete(kit.resolve("src/main/java/MyAllocator.java"));
    Product.copyFolder(
        Product.MODELS.resolve("banked"), kit.resolve("src/main/java/reference/banked"));
    Files.writeString(pasted, test.replace("MyAllocator", "reference.banked.BankedAllocator"));
    Files.writeString(
        kit.resolve("src/test/java/OwnTest.java"),
        OWN_TEST.formatted("reference.banked.BankedAllocator"));

    assertThat(mavenTest(student).expect(0).out())
        .contains("in GradeTest", "in OwnTest", "in PastedTest")
        .doesNotContain("WARNING] Some problems");
    student.run("./allocgrade", "check").expect(0);
    JsonNode atHome = Product.onlyResult(kit.resolve("allocgrade-out"));
    assertThat(student.run("./allocgrade", "pack").expect(0).out())
        .contains("ready to hand in")
        .doesNotContain("spi", ".jar", "OwnTest");

    Path handIns = Files.createDirectory(temp.resolve("hand-ins"));
    Files.copy(kit.resolve("allocgrade-out/handin.zip"), handIns.resolve("ada.zip"));
    staff.allocgrade("grade", "hand-ins", "--out", "grades").expect(0);
    JsonNode graded = Product.onlyResult(temp.resolve("grades"));
    assertThat(graded.get("score").asInt()).isEqualTo(100);
    assertThat(graded.get("criteria")).isEqualTo(atHome.get("criteria"));
  }

  /** Copies the first reproducer's JUnit test out of the report. */
  private static String snippet(Path kit) throws IOException {
    Path folder = kit.resolve("allocgrade-out/submissions");
    String id = Product.onlyResult(folder.getParent()).get("id").asText();
    Matcher pre =
        Pattern.compile("(?s)<pre class=\"junit\"[^>]*>(.*?)</pre>")
            .matcher(Files.readString(folder.resolve(id).resolve("report.html")));
    assertThat(pre.find()).isTrue();
    return pre.group(1).replace("&quot;", "\"");
  }

  private static Shell.Outcome mavenTest(Shell student) {
    return student
        .with("MAVEN_OPTS", "-XX:TieredStopAtLevel=1")
        .run("mvn", "-B", "-Dmaven.repo.local=" + System.getProperty("maven.repository"), "test");
  }
}
