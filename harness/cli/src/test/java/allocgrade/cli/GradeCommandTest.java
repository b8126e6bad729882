package allocgrade.cli;

import static org.assertj.core.api.Assertions.assertThat;

import allocgrade.batch.SampleRubric;
import allocgrade.cli.common.ExitCodes;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Follows docs/tas.md with real workers. */
class GradeCommandTest {
  private static final String BUMP_ALLOCATOR =
      """
      import allocgrade.spi.*;

      public class Heap implements Allocator {
        private Memory memory;
        private int next;

        public void init(Memory memory) { this.memory = memory; }

        public int allocate(int size) {
          if (size <= 0 || size > memory.size() - next) return NO_MEMORY;
          int address = next;
          next += (size + 7) / 8 * 8;
          return address;
        }

        public void free(int address) {}
      }
      """;

  private static final String EXPORT =
      """
      Student,ID,SIS User ID,SIS Login ID,Section,Lab 3 (12)
          Points Possible,,,,,10.00
      "Sample, Ada",101,,,A,%s
      "Sample, Bo",102,,,A,%s
      "Sample, Cy",103,,,A,
      """;

  @TempDir Path temp;

  private record Run(int exitCode, String out, String err) {}

  @Test
  void aDownloadBecomesAFilledGradebook() throws IOException {
    Path filled = temp.resolve("graded/export-filled.csv");
    Files.writeString(temp.resolve("export.csv"), EXPORT.formatted("", ""));
    List<String> grade = gradeCommand();

    Run first = run(grade, "--gradebook", path("export.csv"), "--late-penalty", "10%");

    assertThat(first.exitCode()).as(first.toString()).isZero();
    assertThat(first.err()).contains("[2/2]");
    assertThat(first.out())
        .contains("Layout: canvas", "not-gradable", "Protection: ", path("graded/index.html"))
        .contains("pending for", "row 5 (Sample, Cy)");
    assertThat(filled).hasContent(EXPORT.formatted("5", "0"));

    Files.writeString(
        temp.resolve("graded/marks.csv"), "student;criterion;points\nsampleada-101;style;32,5\n");
    assertThat(run(grade).out())
        .contains("sampleada-101: 50 -> 92.5", "no hand-in had to be run", "holds the old scores");
    assertThat(run(List.of("gradebook", path("export.csv"), "--out", path("graded"))).exitCode())
        .isZero();
    assertThat(filled).hasContent(EXPORT.formatted("9.25", "0"));

    Files.writeString(filled, EXPORT.formatted("9.25", "INC"));
    assertThat(run(grade, "--gradebook", path("export.csv")).out())
        .contains("may hold edits of yours");
    assertThat(filled).hasContent(EXPORT.formatted("9.25", "INC"));
    assertThat(temp.resolve("graded/export-filled-2.csv"))
        .hasContent(EXPORT.formatted("9.25", "0"));
  }

  @ParameterizedTest
  @CsvSource({
    "--due, 2026-03-01, needs a time zone",
    "--extension, ada=soon, not a length of time",
    "--course, absent.yaml, no course file",
    "--roster, absent.csv, no roster",
    "--keep-marks, nobody, Give --keep-marks an id",
    "--encoding, klingon, is no encoding",
    "--jobs, 0, --jobs must be",
    "--shard, 3/2, no shard 3/2",
    "--layout, canvass, Did you mean 'canvas'",
    "--late-penalty, -5, out of range",
    "--marks, absent.csv, no marks file",
    "--gradebook, absent.csv, no gradebook",
    "--column, Lab, Add --gradebook"
  })
  void aBadOptionIsRefusedBeforeAnyGrading(String option, String value, String message)
      throws IOException {
    Run run = run(gradeCommand(), option, value);

    assertThat(run.exitCode()).isEqualTo(ExitCodes.BAD_INPUT);
    assertThat(run.err()).contains(message);
    assertThat(temp.resolve("graded/submissions")).doesNotExist();
  }

  private List<String> gradeCommand() throws IOException {
    Files.writeString(temp.resolve("rubric.yaml"), SampleRubric.TEXT);
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(temp.resolve("d.zip")))) {
      zip.putNextEntry(new ZipEntry("sampleada_LATE_101_9001_Heap.java"));
      zip.write(BUMP_ALLOCATOR.getBytes(StandardCharsets.UTF_8));
      zip.putNextEntry(new ZipEntry("samplebo_102_9002_Heap.java"));
      zip.write(BUMP_ALLOCATOR.replace("next;", "next").getBytes(StandardCharsets.UTF_8));
    }
    return List.of(
        "grade", path("d.zip"), "--rubric", path("rubric.yaml"), "--out", path("graded"));
  }

  private String path(String name) {
    return temp.resolve(name).toString();
  }

  private static Run run(List<String> command, String... more) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    String[] args = Stream.concat(command.stream(), Stream.of(more)).toArray(String[]::new);
    int exitCode = Main.run(new PrintWriter(out), new PrintWriter(err), args);
    return new Run(exitCode, out.toString(), err.toString());
  }
}
