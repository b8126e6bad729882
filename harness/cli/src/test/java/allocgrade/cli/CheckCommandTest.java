package allocgrade.cli;

import static org.assertj.core.api.Assertions.assertThat;

import allocgrade.cli.common.ExitCodes;
import allocgrade.io.AtomicFiles;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CheckCommandTest {
  /** Three automatic points and seven for staff, so the pass mark needs staff. */
  private static final String RUBRIC =
      """
      format: 1
      title: Sample lab
      pass-mark: 5.5
      machines:
        flat: {memory: 64KiB, alignment: 8}
      criteria:
        - {id: builds, points: 1, check: builds}
        - {id: basics, points: 2, check: basics, machine: flat}
        - {id: essay, points: 7, staff: true}
      """;

  private static final String BUMP =
      """
      import allocgrade.spi.*;
      public class Bump implements Allocator {
        int top, end;
        public void init(Memory memory) { end = memory.size(); }
        public void free(int address) {}
        public int allocate(int size) {
          if (size <= 0 || size > end - top) return NO_MEMORY;
          int address = top;
          top += (size + 7) / 8 * 8;
          return address;
        }
      }
      """;

  @TempDir Path folder;
  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();

  private int check(String source, String... options) {
    AtomicFiles.write(folder.resolve("lab/rubric.yaml"), RUBRIC);
    AtomicFiles.write(folder.resolve("ada/Bump.java"), source);
    List<String> args = new ArrayList<>(List.of("check", folder.resolve("ada").toString()));
    args.addAll(
        List.of("--rubric", folder.resolve("lab").toString(), "--out", output("").toString()));
    args.addAll(List.of(options));
    return Main.run(new PrintWriter(out), new PrintWriter(err), args.toArray(String[]::new));
  }

  private Path output(String name) {
    return folder.resolve("ada/results").resolve(name);
  }

  @Test
  void everyAutomaticPointIsEnoughThoughThePassMarkNeedsStaff() {
    assertThat(check(BUMP)).as(err.toString()).isEqualTo(ExitCodes.DONE);

    assertThat(out.toString())
        .contains("ada: 3 / 10", "yet to mark 7 points", "Reaches the minimum of 3");
    assertThat(
            List.of(
                "index.html",
                "grades.csv",
                "submissions/ada/report.html",
                "submissions/ada/result.json"))
        .allSatisfy(name -> assertThat(output(name)).isNotEmptyFile());
  }

  @Test
  void aBugFailsTheCheckUnlessTheMinimumIsLowerAndOutputInsideTheHandInChangesNothing()
      throws IOException {
    String overlapping = BUMP.replace("size + 7", "size - 1");
    assertThat(check(overlapping)).isEqualTo(ExitCodes.UNSATISFIED);
    assertThat(out.toString()).contains("Fix this first", "(overlap)", "allocgrade replay");
    assertThat(output("submissions/ada/overlap.trace")).isNotEmptyFile();
    String first = Files.readString(output("submissions/ada/result.json"));

    assertThat(check(overlapping, "--min-score", "0,5")).isEqualTo(ExitCodes.DONE);
    assertThat(output("submissions/ada/result.json")).hasContent(first);
  }

  @Test
  void aClassesResultsAreLeftAlone() throws IOException {
    Files.createDirectories(output(".allocgrade/cache"));
    Files.writeString(output("grades.csv"), "the class");

    assertThat(check("not Java")).isEqualTo(ExitCodes.UNSATISFIED);

    assertThat(err.toString()).contains("holds a class's results");
    assertThat(output("grades.csv")).hasContent("the class");
    assertThat(output("check/grades.csv")).content().contains("not-gradable");
  }

  @ParameterizedTest
  @ValueSource(strings = {"-1", "half", "1e999999999"})
  void aMinimumThatIsNoScoreIsRefused(String minimum) {
    assertThat(check(BUMP, "--min-score=" + minimum)).isEqualTo(ExitCodes.BAD_INPUT);
    assertThat(err.toString()).contains("is no score");
  }
}
