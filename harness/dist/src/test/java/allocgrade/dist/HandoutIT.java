package allocgrade.dist;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(OS.WINDOWS)
class HandoutIT {
  @TempDir static Path temp;
  private static Path kit;

  @BeforeAll
  static void writeKit() {
    kit = temp.resolve("kit");
    Shell.in(temp).allocgrade("handout", "--rubric", Product.SECRET_RUBRIC, "--out", kit).expect(0);
  }

  @Test
  void noFileHoldsASecret() throws IOException {
    assertThat(Product.filesIn(kit))
        .contains(
            "rubric/rubric.yaml", "assignment.md", ".gitlab-ci.yml", ".github/workflows/check.yml")
        .filteredOn(path -> !path.endsWith(".jar"))
        .allSatisfy(
            path ->
                assertThat(path + Files.readString(kit.resolve(path)))
                    .doesNotContainIgnoringCase("secret")
                    .doesNotContain("987654321"));
  }

  @Test
  void theCheckerHoldsNoAllocatorButTheDumbOneAndTheStarter() throws IOException {
    try (ZipFile jar = new ZipFile(kit.resolve("lib/allocgrade.jar").toFile())) {
      assertThat(jar.stream().map(ZipEntry::getName))
          .noneMatch(name -> name.startsWith("reference/") || name.endsWith("rubric.yaml"))
          .filteredOn(name -> name.endsWith(".java"))
          .isNotEmpty()
          .allMatch(
              name -> name.matches("allocgrade/bundled/(spi|starter|kit|reference/dumb)/[^/]+"));
    }
  }

  @Test
  void publicCriteriaScoreInTheKitAsTheyDoForStaff() throws IOException {
    Shell shell = Shell.in(temp);
    shell
        .run(
            kit.resolve("allocgrade"), "check", "reference:dumb", "--min-score", 0, "--out", "home")
        .expect(0);
    shell
        .allocgrade(
            "check",
            "reference:dumb",
            "--rubric",
            Product.SECRET_RUBRIC,
            "--min-score",
            0,
            "--out",
            "staff")
        .expect(0);

    JsonNode atHome = Product.onlyResult(temp.resolve("home")).get("criteria");
    JsonNode forStaff = Product.onlyResult(temp.resolve("staff")).get("criteria");
    assertThat(atHome).isNotEmpty().hasSizeLessThan(forStaff.size()).isSubsetOf(forStaff);
  }

  @Test
  void aFolderThatIsNotEmptyIsLeftAlone() throws IOException {
    Path taken = Files.createDirectory(temp.resolve("taken"));
    Files.writeString(taken.resolve("pom.xml"), "mine");

    assertThat(Shell.in(temp).allocgrade("handout", "--out", taken).expect(2).err())
        .contains("is not empty");
    assertThat(Product.filesIn(taken)).containsExactly("pom.xml");
    assertThat(taken.resolve("pom.xml")).hasContent("mine");
  }

  @Test
  void packRefusesWorkThatDoesNotCompile() throws IOException {
    Path work = Files.createDirectory(temp.resolve("broken"));
    Files.writeString(
        work.resolve("Heap.java"), "public class Heap implements allocgrade.spi.Allocator {");

    assertThat(Shell.in(work).run(kit.resolve("allocgrade"), "pack").expect(1).out())
        .contains("Do not hand it in yet", "Heap.java:1");
  }
}
