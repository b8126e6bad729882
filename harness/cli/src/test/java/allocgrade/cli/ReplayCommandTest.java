package allocgrade.cli;

import static org.assertj.core.api.Assertions.assertThat;

import allocgrade.cli.common.ExitCodes;
import allocgrade.io.AtomicFiles;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReplayCommandTest {
  private static final String ONE_BYTE_SHORT =
      """
      import allocgrade.spi.*;
      public class Bump implements Allocator {
        int top;
        public void init(Memory memory) {}
        public void free(int address) {}
        public int allocate(int size) {
          top += size - 1;
          return top - (size - 1);
        }
      }
      """;

  @TempDir Path folder;
  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();

  private int replay(String submission, String trace, String... options) {
    List<String> args = new ArrayList<>(List.of("replay", submission, file("t.trace", trace)));
    args.addAll(List.of(options));
    return Main.run(new PrintWriter(out), new PrintWriter(err), args.toArray(String[]::new));
  }

  private String file(String name, String text) {
    AtomicFiles.write(folder.resolve(name), text);
    return folder.resolve(name).toString();
  }

  private JsonNode json() throws IOException {
    return new ObjectMapper().readTree(out.toString());
  }

  @Test
  void flagsSetTheMachineAndThePolicy() throws IOException {
    String trace = "a 0 10\na 1 20\nf 0\na 2 5\nm\na 3 100\n";
    assertThat(
            replay(
                "reference:hole-list",
                trace,
                "--memory=100",
                "--alignment=1",
                "--policy=worst-fit",
                "--json"))
        .isEqualTo(ExitCodes.DONE);

    assertThat(json().get("holeMaps")).hasToString("[[10,65]]");
    assertThat(json().get("granted").asInt()).isEqualTo(3);
    assertThat(json().get("refused").asInt()).isEqualTo(1);
    assertThat(json().get("peakLiveBytes").asInt()).isEqualTo(30);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 64, 8_388_607, 8_388_608, Integer.MAX_VALUE})
  void aFindingNamesTheBlockWhateverItsId(int id) throws IOException {
    String trace = "a " + id + " 8\na 1 8\n";
    assertThat(replay(file("Bump.java", ONE_BYTE_SHORT), trace, "--alignment=1", "--json"))
        .isEqualTo(ExitCodes.UNSATISFIED);

    JsonNode finding = json().get("findings").get(0);
    assertThat(finding.get("kind").asText()).isEqualTo("overlap");
    assertThat(finding.get("line").asInt()).isEqualTo(8);
    assertThat(finding.get("message").asText())
        .contains("block " + id + " (bytes 0 to 7, from operation 1)");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Bump.java", "Broken.java", "cut-off.zip"})
  void aMalformedTraceIsRefusedWithItsLineWhateverTheHandIn(String name) {
    String handIn = file(name, name.equals("Bump.java") ? ONE_BYTE_SHORT : "PK\3\4 class {");
    assertThat(replay(handIn, "a 0 8\nf 1\n")).isEqualTo(ExitCodes.BAD_INPUT);
    assertThat(err.toString()).contains("t.trace:2: ");
  }

  @Test
  void aTraceKeepsItsPageSize() throws IOException {
    String trace = "machine memory=4096 alignment=1 page-size=64\na 0 32\n";
    assertThat(replay("reference:hole-list", trace, "--memory", "8KiB", "--json")).isZero();
    assertThat(json().get("footprintBytes").asInt()).isEqualTo(64);
  }
}
