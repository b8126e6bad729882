package allocgrade.cli;

import static org.assertj.core.api.Assertions.assertThat;

import allocgrade.io.AtomicFiles;
import allocgrade.io.Folders;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the commands on folders that version 1.0 wrote, and on folders with files of the user's. */
class UsersFilesTest {
  @TempDir Path temp;
  private final StringWriter printed = new StringWriter();

  /** The archive holds a class of two, its rubric, and what version 1.0 made of them. */
  @BeforeEach
  void unpack() throws IOException {
    try (ZipInputStream zip =
        new ZipInputStream(getClass().getResourceAsStream("output-1.0.zip"))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        AtomicFiles.write(temp.resolve(entry.getName()), zip.readAllBytes());
      }
    }
    Path rubric = temp.resolve("rubric.yaml");
    Files.writeString(
        rubric, Files.readString(rubric).replace("6.5", "7").replace("A first", "Another"));
    Path source = temp.resolve("class/ada/Heap.java");
    Files.writeString(source, "// changed\n" + Files.readString(source));
  }

  static Stream<Arguments> commands() {
    return Stream.of(
        Arguments.of(
            "check @class/ada --rubric @rubric.yaml --min-score 0 --out @check", "check/junit.xml"),
        Arguments.of(
            "grade @class --rubric @rubric.yaml --out @grade --sources @sources",
            "grade/grades.csv"),
        Arguments.of(
            "grade @class --rubric @rubric.yaml --out @shard --shard 1/2",
            "shard/submissions/ada/report.html"),
        Arguments.of(
            "compare reference:dumb --rubric @rubric.yaml --seeds 1 --out @compare",
            "compare/compare.html"),
        Arguments.of(
            "replay reference:dumb @check/submissions/ada/overlap.trace --html @replay/page.html",
            "replay/page.html"),
        Arguments.of("pack @class/ada --rubric @rubric.yaml --out @pack", "pack/handin.zip"));
  }

  @ParameterizedTest
  @MethodSource("commands")
  void outputOfVersionOneIsReplacedButAnEditIsNot(String command, String output)
      throws IOException {
    Path file = temp.resolve(output);
    byte[] before = Files.readAllBytes(file);

    assertThat(run(command)).as(printed.toString()).isZero();
    assertThat(Files.readAllBytes(file)).isNotEqualTo(before);

    Files.writeString(file, "mine", StandardOpenOption.APPEND);
    byte[] edited = Files.readAllBytes(file);
    assertThat(run(command)).isEqualTo(2);
    assertThat(printed.toString()).contains(file + " was changed");
    assertThat(file).hasBinaryContent(edited);
  }

  @Test
  void anEditToAClassOfVersionOneIsFound() throws IOException {
    Files.writeString(
        temp.resolve("grade/submissions/bo/report.html"), "mine", StandardOpenOption.APPEND);

    assertThat(run("grade @class --rubric @rubric.yaml --out @grade")).isEqualTo(2);
    assertThat(printed.toString()).contains("report.html was changed");
  }

  @Test
  void outputOfVersionOneThatHasNoChecksumIsKeptAsACopy() throws IOException {
    Files.writeString(temp.resolve("check/grades.csv"), "my note", StandardOpenOption.APPEND);

    assertThat(run("check @class/ada --rubric @rubric.yaml --min-score 0 --out @check")).isZero();

    assertThat(Folders.list(temp.resolve("check")))
        .filteredOn(file -> file.getFileName().toString().startsWith(".allocgrade-old.grades.csv"))
        .singleElement()
        .satisfies(copy -> assertThat(copy).content().endsWith("my note"));
  }

  @Test
  void aClassOfVersionOneStillFillsAGradebook() throws IOException {
    String export =
        "Student,ID,SIS User ID,SIS Login ID,Section,Lab (1)\nPoints Possible,,,,,10\nAda Sample,1,,ada,A,%s\n";
    Files.writeString(temp.resolve("export.csv"), export.formatted(""));

    assertThat(run("gradebook @export.csv --out @grade")).as(printed.toString()).isZero();
    assertThat(temp.resolve("grade/export-filled.csv")).hasContent(export.formatted("0"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"review --no-open", "feedback"})
  void aClassOfVersionOneIsToBeGradedAgainBeforeItIsMarked(String command) {
    assertThat(run(command + " --out @grade")).isEqualTo(2);
    assertThat(printed.toString()).contains("Run the same 'grade' command again", "marks are kept");
  }

  /** A word that starts with an at sign is a path in the test's folder. */
  private int run(String command) {
    String[] args =
        Stream.of(command.split(" ", -1))
            .map(word -> word.startsWith("@") ? temp.resolve(word.substring(1)).toString() : word)
            .toArray(String[]::new);
    return Main.run(new PrintWriter(printed), new PrintWriter(printed), args);
  }
}
