package allocgrade.cli;

import static org.assertj.core.api.Assertions.assertThat;

import allocgrade.io.Bundled;
import allocgrade.rubric.Rubrics;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RubricCommandTest {
  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();

  @TempDir Path folder;

  @Test
  void listShowsEveryBuiltInWithItsPoints() {
    assertThat(run("rubric", "list")).isZero();
    assertThat(out.toString()).contains(Rubrics.builtInNames()).containsPattern("standard +100  ");
  }

  @Test
  void newCopiesEachBuiltInsWholeFolderAsARubricThatLoads() throws IOException {
    for (String name : Rubrics.builtInNames()) {
      Path copy = folder.resolve("my " + name);
      assertThat(run("rubric", "new", copy.toString(), "--from", name)).isZero();
      assertThat(filesIn(copy))
          .isEqualTo(filesIn(Bundled.with(Rubrics.class).path("rubrics/" + name)));
      assertThat(copy.resolve("rubric.yaml")).hasSameBinaryContentAs(Rubrics.load(name).file());
      assertThat(Rubrics.load(copy.toString()).criteria()).isEqualTo(Rubrics.load(name).criteria());
    }
  }

  @Test
  void newNeverOverwrites() throws IOException {
    Path mine = Files.writeString(folder.resolve("rubric.yaml"), "mine");
    assertThat(run("rubric", "new", folder.toString())).isEqualTo(2);
    assertThat(run("rubric", "new", mine.toString())).isEqualTo(2);
    assertThat(err.toString()).contains("already exists");
    assertThat(filesIn(folder)).containsExactly("rubric.yaml");
    assertThat(mine).hasContent("mine");
  }

  @Test
  void newSuggestsTheNearestBuiltInAndWritesNothing() {
    assertThat(run("rubric", "new", folder.resolve("lab").toString(), "--from", "standrd"))
        .isEqualTo(2);
    assertThat(err.toString()).contains("standard");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void verifyNeedsASolutionAndExitsWithOneIfItFallsShort() throws IOException {
    Files.writeString(
        folder.resolve("rubric.yaml"),
        """
        format: 1
        title: Sample
        machines:
          flat: {memory: 16KiB}
        criteria:
          - {id: basics, title: Basics, points: 10, check: basics}
        """);
    assertThat(run("rubric", "verify", folder.toString())).isEqualTo(2);
    assertThat(err.toString()).contains("names no model solution");
    assertThat(
            run("rubric", "verify", "--rubric", folder.toString(), "--solution", "reference:dumb"))
        .isOne();
    assertThat(out.toString())
        .contains("FAILED  The model solution reference:dumb", "is not verified");
  }

  @Test
  void verifyTakesOneRubric() {
    assertThat(run("rubric", "verify", "standard", "--rubric", "other")).isEqualTo(2);
    assertThat(err.toString()).contains("one at a time");
  }

  @Test
  void aSubcommandIsRequired() {
    assertThat(run("rubric")).isEqualTo(2);
    assertThat(err.toString()).contains("subcommand");
  }

  @ParameterizedTest
  @ValueSource(strings = {"list", "new", "verify"})
  void helpHasAnExample(String command) {
    assertThat(run("rubric", command, "--help")).isZero();
    assertThat(out.toString()).contains("Example:", "allocgrade rubric " + command);
  }

  private int run(String... args) {
    return Main.run(new PrintWriter(out), new PrintWriter(err), args);
  }

  private static List<String> filesIn(Path root) throws IOException {
    try (Stream<Path> tree = Files.walk(root)) {
      return tree.filter(Files::isRegularFile)
          .map(f -> root.relativize(f).toString())
          .sorted()
          .toList();
    }
  }
}
