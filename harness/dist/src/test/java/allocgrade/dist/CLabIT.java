package allocgrade.dist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import allocgrade.c.compile.Toolchain;
import allocgrade.io.AtomicFiles;
import allocgrade.io.HarnessException;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** A lab in C, as its staff and students meet it. */
@DisabledOnOs(OS.WINDOWS)
class CLabIT {
  private static final Path MODEL = Product.CHECKOUT.resolve("reference/c/malloc-c64/mm.c");

  @TempDir Path folder;

  private static void assumeClang() {
    try {
      Toolchain.find(System.getenv(), Long.BYTES);
    } catch (HarnessException e) {
      abort(e.getMessage());
    }
  }

  private void handIn(String path, String original, String edited) throws IOException {
    String model = Files.readString(MODEL);
    assertThat(model).contains(original);
    AtomicFiles.write(folder.resolve(path), model.replace(original, edited));
  }

  @Test
  void withoutClangEveryCommandSaysWhatToInstallAndGradesNobody() throws IOException {
    Shell shell = Shell.in(folder).with(Toolchain.CLANG_VARIABLE, folder.resolve("no-clang"));
    handIn("ada/mm.c", "", "");
    AtomicFiles.write(folder.resolve("one.trace"), "a 0 8\n");

    for (String command :
        List.of(
            "check ada",
            "grade ada",
            "pack ada",
            "compare ada",
            "replay ada one.trace",
            "rubric verify")) {
      Object[] words = (command + " --rubric malloc-c64").split(" ", -1);
      assertThat(shell.allocgrade(words).expect(3).err()).contains("apt install clang lld");
    }
    assertThat(Product.filesIn(folder)).containsExactly("ada/mm.c", "one.trace");
  }

  @Test
  void aClassIsGradedInTheWordsOfItsCourse() throws IOException {
    assumeClang();
    handIn("class/ada/mm.c", "", "");
    handIn("class/ben.c", "memset(ptr, 0, count * size)", "ptr");
    handIn(
        "class/cy/mm.c",
        "request + FIELD + ALIGNMENT - 1) & -ALIGNMENT",
        "request + FIELD + 7) & -8");
    handIn("class/di/mm.c", "bool mm_init(void) {", "bool mm_init(void) { oops");

    Shell.in(folder)
        .allocgrade(
            "grade", "class", "--rubric", "malloc-c64", "--out", "out", "--sources", "clean")
        .expect(0);

    assertThat(result("ada").get("score").asInt()).isEqualTo(90);
    assertThat(result("ben").get("score").asInt()).isEqualTo(89);
    assertThat(result("ben").at("/findings/0/message").asText()).contains("not all zeroes");
    assertThat(result("cy").at("/findings/0").toString())
        .doesNotContain("NO_MEMORY", "putInt", "getInt", "allocate returned");
    assertThat(folder.resolve("out/submissions/cy/report.html"))
        .content()
        .contains("--rubric malloc-c64 --native debug")
        .doesNotContain("JUnit");
    assertThat(result("cy").at("/findings/0/suspects")).isNotEmpty();
    assertThat(result("di").at("/findings/0/kind").asText()).isEqualTo("compile-error");
    assertThat(folder.resolve("out/submissions/di/report.html")).content().contains("oops");
    assertThat(folder.resolve("clean/ada/mm.c")).hasSameTextualContentAs(MODEL);
  }

  private JsonNode result(String id) throws IOException {
    return Product.json(Files.readString(folder.resolve("out/submissions/" + id + "/result.json")));
  }

  @Test
  void aReplayGivesTheBreakThatANativeBuildGives() throws IOException {
    assumeClang();
    Shell shell = Shell.in(folder);
    AtomicFiles.write(folder.resolve("t.rep"), "0\n2\n4\n1\na 0 100\na 1 5000\nr 0 300\nf 1\n");

    JsonNode replay =
        Product.json(
            shell
                .allocgrade(
                    "replay",
                    MODEL,
                    "t.rep",
                    "--rubric",
                    "malloc-c64",
                    "--json",
                    "--native",
                    "debug")
                .expect(0)
                .out());

    assertThat(replay.get("heapBytes").asInt()).isBetween(5400, 6000);
    assumeTrue(
        shell.run("sh", "-c", "test $(uname) = Linux && command -v gcc").exitCode() == 0,
        "needs gcc on Linux");
    assertThat(shell.run("sh", "-c", "sh debug/build.sh && debug/replay").expect(0).out())
        .endsWith("The heap has " + replay.get("heapBytes") + " bytes.\n");
  }

  @Test
  void aKitHasNoSolutionAndWorksAsItIs() throws IOException {
    Shell.in(folder).allocgrade("handout", "--rubric", "malloc-c64", "--out", "kit").expect(0);
    Path kit = folder.resolve("kit");

    assertThat(Product.filesIn(kit))
        .filteredOn(file -> file.matches(".*\\.(c|java)"))
        .containsExactly("mm.c", "rubric/c/adapter.c", "rubric/starter/mm.c");
    assertThat(
            Product.filesIn(
                Product.unzip(kit.resolve("lib/allocgrade.jar"), folder.resolve("jar"))))
        .filteredOn(file -> file.endsWith(".c") || file.endsWith("bugs.yaml"))
        .containsExactly("allocgrade/bundled/starter/allocator.c", "allocgrade/c/replay.c");
    for (String workflow : List.of(".gitlab-ci.yml", ".github/workflows/check.yml")) {
      assertThat(kit.resolve(workflow)).content().contains("clang lld").doesNotContain("#C#");
    }

    assumeClang();
    assertThat(Shell.in(kit).run("sh", "allocgrade", "check").expect(1).out())
        .contains("malloc refused");
    Files.writeString(kit.resolve("mm.c"), Files.readString(MODEL));
    assertThat(Shell.in(kit).run("sh", "allocgrade", "pack").expect(0).out())
        .contains("scores 90 of 100");
  }

  @Test
  void aGradescopeBundleInstallsClangAndGrades() throws IOException {
    Shell.in(folder)
        .allocgrade("bundle", "gradescope", "--rubric", "malloc-c64", "--out", "a.zip")
        .expect(0);
    Product.unzip(folder.resolve("a.zip"), folder.resolve("source"));
    handIn("submission/mm.c", "", "");

    assertThat(folder.resolve("source/setup.sh")).content().contains("clang lld");

    assumeClang();
    Shell.in(folder).with("AUTOGRADER_ROOT", folder).run("sh", "source/run_autograder").expect(0);
    assertThat(
            Product.json(Files.readString(folder.resolve("results/results.json")))
                .get("score")
                .asInt())
        .isEqualTo(90);
  }
}
