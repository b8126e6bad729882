package allocgrade.dist;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(OS.WINDOWS)
class DistributionIT {
  @TempDir Path temp;

  @Test
  void theJarAloneGradesAClass() throws IOException {
    Path jar = Files.copy(Product.JAR, temp.resolve("a copy.jar"));
    Product.copyFolder(Product.MODELS.resolve("banked"), temp.resolve("class/ada"));
    Product.copyFolder(Product.MODELS.resolve("dumb"), temp.resolve("class/bob"));

    Shell.in(temp).run(Product.JAVA, "-jar", jar, "grade", "class").expect(0);

    assertThat(scoreOf("ada", temp)).isEqualTo(100);
    assertThat(scoreOf("bob", temp)).isLessThan(100);
  }

  @Test
  void theZipGradesItsOwnModelsWithItsOwnCopyOfARubric() throws IOException {
    Path home = Product.unzip(Product.ZIP, temp).resolve("allocgrade-" + Product.VERSION);

    Shell.in(home)
        .run("./allocgrade", "grade", "reference", "--rubric", "rubrics/standard")
        .expect(0);

    assertThat(scoreOf("banked", home)).isEqualTo(100);
    assertThat(scoreOf("dumb", home)).isLessThan(100);
    assertThat(home.resolve("allocgrade.cmd")).content().contains("\r\n");
  }

  @Test
  void everyLinkInTheZipsDocsLeadsToAFileInIt() throws IOException {
    Path home = Product.unzip(Product.ZIP, temp);
    List<Path> targets = new ArrayList<>();
    for (String file : Product.filesIn(home)) {
      if (file.endsWith(".md")) {
        Path page = home.resolve(file);
        Pattern.compile("]\\(([^):#]+)[)#]")
            .matcher(Files.readString(page))
            .results()
            .forEach(link -> targets.add(page.resolveSibling(link.group(1))));
      }
    }

    assertThat(targets).isNotEmpty().allSatisfy(target -> assertThat(target).exists());
  }

  @Test
  void theJarHoldsTheAdapterAndTheLicencesButNotJUnit() throws IOException {
    try (ZipFile jar = new ZipFile(Product.JAR.toFile())) {
      assertThat(jar.stream().map(ZipEntry::getName))
          .contains(
              "allocgrade/junit/Traces.class", "META-INF/THIRD-PARTY.txt", "META-INF/NOTICE.txt")
          .noneMatch(name -> name.startsWith("org/junit/") || name.startsWith("org/opentest4j/"));
    }
  }

  @Test
  void onAJreTheJarAsksForAJdk() {
    Shell.Outcome outcome =
        Shell.in(temp)
            .run(Product.JAVA, "--limit-modules", "java.se", "-jar", Product.JAR, "check");

    assertThat(outcome.expect(3).err()).contains("a JDK is needed");
  }

  private static int scoreOf(String id, Path folder) throws IOException {
    Path result = folder.resolve("allocgrade-out/submissions/" + id + "/result.json");
    return Product.json(Files.readString(result)).get("score").asInt();
  }
}
