package allocgrade.trace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import allocgrade.io.InputException;
import allocgrade.plan.MachineSpec;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ForeignFormatsTest {
  private static final int MIB = 1 << 20;

  @ParameterizedTest
  @CsvSource({"20000 1 1 1, 8", "4 1 1 500, 8", "1 1 1 0, 8", "3 1 1 1, 8", "1 1 1 24, 16"})
  void theHeaderOfARepFileTellsItsAlignment(String header, int alignment) {
    assertThat(parse("x.rep", header + "|a 0 24").machine())
        .isEqualTo(MachineSpec.flat(100 * MIB, alignment));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          x.rep;    1|2|3|0|a 0 8|r 0 16|f 0;          a 0 8|r 0 16|f 0
          x.rep;    1 2 2 0|f -1|a 1 8;                a 1 8
          x.rep;    1 2 4 0|r 0 8|f 0|r 0 9|r 0 0;     a 0 8|f 0|a 0 9|f 0
          x.rep;    1 2 3 0|a 0 8|r 0 0|f 0;           a 0 8|f 0
          x.rep;    1 3 4 0|a 0 48|a 1|r 0 7|a 2;      a 0 48|a 1 48|r 0 7|a 2 7
          x.rep;    1 2 4 0|a 0 8|a 0 9|a 1 5|f 0;     a 0 8|a 2 9|a 1 5|f 2
          x.rep;    1 1 1 0|a 0 8|f 0|any words;       a 0 8
          x.rep;    |1 2 3 0 a 0 8 a 1||f|0|;          a 0 8|a 1 8|f 0
          x.rep;    1 1 2 0|a|0|8|A 0|16;              a 0 8|a 1 16
          x.script; # start||a 0 8 # one|r 0 16|f 0;   a 0 8|r 0 16|f 0
          x.script; f 3|a 3 8|f 3|f 3;                 a 3 8|f 3
          x.script; a 0 0|r 0 8|r 0 0;                 a 0 0|f 0|a 0 8|f 0
          x.t;      v 0 2|a 1 3|p 1 0|f 1 0|A 1 42;    a 0 8|t 0|f 0|A 1 42
          x.t;      v 0 2|p 0 0|f 0 0|a 0 9|e 0 0|?;   a 0 9
          x.t;      v 0 1|a 0 10|a 0 20|f 0 0;         a 0 10|a 1 20|f-if 0 1|f 1
          """)
  void odditiesBecomeOperationsThatTheNativeFormatAccepts(
      String file, String text, String expected) {
    Trace trace = parse(file, text);
    assertThat(trace.operations().toList())
        .extracting(Operation::text)
        .containsExactly(expected.split("\\|", -1));
    assertThat(new NativeFormat().parse("x", NativeFormat.write(trace)).operations().toList())
        .isEqualTo(trace.operations().toList());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          x.rep;    |;                             1; empty
          x.rep;    1|2|a 0 8;                     2; a number is missing
          x.rep;    1|2|-3|0;                      3; 0 or more
          x.rep;    1 2 3 0|a 0 8|f 0||;           3; ends after 2 of the 3
          x.rep;    1 2 2 0|a 0 8|a 1 2147483648;  3; past the limit
          x.rep;    1 2 2 0|a 0 8|a 1 -8;          3; 0 or more
          x.rep;    1 2 2 0|a 0|a 1 8;             2; a number is missing
          x.rep;    1 2 3 0|a 0 8|f|a 1 8;         3; a number is missing
          x.rep;    1 2 2 0|a 0 8|a 1 1x;          3; not a whole number
          x.rep;    1 2 2 0|a 0 8|x 1 8;           3; no operation
          x.rep;    1 2 2 0|a 0 8|a 2 8;           3; declares 2 ids
          x.rep;    1 2 3 0|a 0 8|f 0|f 0;         4; not live
          x.script; a 0 8||a 1;                    3; ends too soon
          x.script; a 0 8|f 0 8;                   2; one word too many
          x.script; a -1 8;                        1; an id is
          x.script; a 0 99999999999999999999999;   1; past the limit
          x.t;      v 0 2|a 2 8;                   2; has 2 slots
          x.t;      v 0 2|f 0;                     2; ends too soon
          x.t;      v 0 2|q 0 0;                   2; no operation
          """)
  void aMalformedTraceIsRefusedWithItsLine(String file, String text, int line, String cause) {
    assertThatThrownBy(() -> parse(file, text))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith(file + ":" + line + ": ")
        .hasMessageContaining(cause);
  }

  @Test
  void theMemoryGrowsToTwiceThePeak() {
    String text = "a 0 " + 60 * MIB + "|f 0|a 1 " + 40 * MIB + "|r 1 " + 70 * MIB;
    assertThat(parse("x.script", text).machineOrDefault().memoryBytes()).isEqualTo(140 * MIB);
  }

  @Test
  void randomSizesLieBelowTheirLimitAndRepeat() {
    String text = "v 0 1" + "|R 0 5|f 0 0".repeat(50);
    List<Operation> operations = parse("x.t", text).operations().toList();
    assertThat(operations.stream().filter(o -> o.op() == Op.MUST_ALLOCATE).map(Operation::value))
        .containsOnly(1, 2, 3, 4);
    assertThat(parse("x.t", text).operations().toList()).isEqualTo(operations);
  }

  @Test
  void theNameTellsTheFormatInAnyCaseAndEncoding(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("SHORT.REP");
    Files.writeString(file, "1\r\n1\r\n1\r\n64\r\n\r\na 0 64\r\n", StandardCharsets.UTF_16);
    assertThat(TraceFiles.read(file).operations().toList())
        .containsExactly(new Operation(Op.ALLOCATE, 0, 64));
  }

  @ParameterizedTest
  @CsvSource({"x.trace", "x.rep", "x.script", "x.t"})
  void anEmptyFileIsRefusedRatherThanPassed(String name, @TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve(name), "\n");
    assertThatThrownBy(() -> TraceFiles.read(file)).hasMessageContaining("the trace is empty");
  }

  private static Trace parse(String file, String text) {
    return Stream.of(new RepFormat(), new ScriptFormat(), new SlotFormat())
        .filter(format -> file.endsWith(format.extension()))
        .findFirst()
        .orElseThrow()
        .parse(file, text.replace('|', '\n'));
  }
}
