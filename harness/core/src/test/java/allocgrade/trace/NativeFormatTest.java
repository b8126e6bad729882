package allocgrade.trace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import allocgrade.io.InputException;
import allocgrade.plan.MachineSpec;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NativeFormatTest {
  private static Trace parse(String text) {
    return new NativeFormat().parse("t.trace", text);
  }

  @Test
  void aMachineKeepsItsBreakAndFillAndLendsThemToTraces() {
    String text = "version 1\nmachine memory=4096 alignment=16 break=true fill=zeroes\n";
    MachineSpec lab = parse(text).machine();

    assertThat(lab).isEqualTo(MachineSpec.flat(4096, 16).withFeatures(true, true));
    assertThat(NativeFormat.write(parse(text))).isEqualTo(text);
    assertThat(parse("a 0 1").machineAmong(List.of(lab.flatOf(64), lab))).isEqualTo(lab);
    assertThat(parse("machine memory=99 alignment=16").machineAmong(List.of(lab)))
        .isEqualTo(lab.flatOf(99));
    assertThat(parse("machine memory=99").machineAmong(List.of(lab, MachineSpec.flat(9, 8))))
        .isEqualTo(MachineSpec.flat(99, 8));
  }

  @Test
  void everyKindOfLineSurvivesWritingAndReading() {
    String text =
        """
        version 1
        machine modules=2 banks=4 bank-size=128 alignment=16
        budget 500
        policy worst-fit
        a 0 -1
        A 2000000000 24
        r 0 2147483647
        R 0 8
        t 0
        m
        h 1 1
        c
        f-if 1 0
        f 0
        q 0 -4
        q-at -2147483648
        again 0 8
        merged 3 16
        reused 90 16
        fits 91 16
        list-order
        count-gaps
        banks-reused
        banks-shared
        banks-off
        """;
    Trace trace = parse(text);
    assertThat(NativeFormat.write(trace)).isEqualTo(text);
    assertThat(trace.operations().toList()).extracting(Operation::op).contains(Op.values());
    assertThat(Operations.fromBytes(trace.operations().toBytes()).toList())
        .isEqualTo(trace.operations().toList());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a 0 8\nf 0",
        "a 0 8\r\nf 0\r\n",
        "a 0 8\rf 0\r",
        "\n\n# c\n a\t0  8 # d\n\nf 0#e",
        "a\u00A00 +8\nF 0\n\u001A"
      })
  void layoutDoesNotMatter(String text) {
    assertThat(parse(text).operations().toList())
        .containsExactly(new Operation(Op.ALLOCATE, 0, 8), new Operation(Op.FREE, 0, 0));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "a 0 8;;x 1|t.trace:3: unknown operation 'x'",
        "a 0|t.trace:1: the line ends too soon. Write it as: a ID SIZE",
        "a 0 8 9|t.trace:1: '9' is one word too many",
        "a 0 1e3|t.trace:1: '1e3' is not a whole number",
        "a 0 2147483648|t.trace:1: '2147483648' is out of range",
        "a 0 99999999999999999999999|is out of range",
        "a -1 8|t.trace:1: an id is 0 or more",
        "a 0 8;a 0 8|t.trace:2: id 0 is still in use",
        "f 4|t.trace:1: id 4 was never allocated",
        "a 0 8;f 0;f 0|t.trace:3: id 0 was freed already",
        "version 2|t.trace:1: this allocgrade reads traces of version 1, not 2",
        "policy frist-fit|Did you mean 'first-fit'?",
        "machine memroy=8|Did you mean 'memory'?",
        "machine memory=64 alignment=3|t.trace:1: the alignment must be a power of two",
        "a 0 8;machine memory=64|t.trace:2: name the machine once",
      })
  void aMistakeIsReportedWithItsLine(String lines, String message) {
    assertThatThrownBy(() -> parse(lines.replace(";", "\r\n")))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aPageSizeSurvivesWritingAndReading() {
    Trace trace = new NativeFormat().parse("t", "machine memory=4096 page-size=64\na 0 8\n");
    assertThat(new NativeFormat().parse("t", NativeFormat.write(trace)).machine().pageBytes())
        .isEqualTo(64);
  }

  /** A comment on each line keeps it from being read the quick way. */
  @Test
  void plainLinesGiveTheSameOperationsAndErrorsAsAnyOthers() {
    Random random = new Random(1);
    List<String> odd =
        List.of(
            "f 7 1",
            "a 1",
            "a 0 8",
            "f 999",
            "F 0",
            "x 1",
            "a 900 1234567890",
            "a 901 99999999999",
            "a 902 -1",
            "a  903 1",
            "a 904 1 ",
            "",
            "m",
            "h 905 1",
            "q 0 4",
            "t 0",
            "\u00e9 1",
            "\uD83D\uDE00");
    for (int round = 0; round < 400; round++) {
      List<String> lines = new ArrayList<>();
      for (int id = 0; id < 12; id++) {
        lines.add("aA".charAt(id % 2) + " " + id + " \t".charAt(id % 3 / 2) + random.nextInt(999));
        lines.add(id % 3 == 1 ? "f " + id : "r " + id + " 8");
      }
      lines.add(random.nextInt(lines.size()), odd.get(round % odd.size()));
      String lineEnd = List.of("\n", "\r\n", "\r").get(random.nextInt(3));

      assertThat(outcomeOf(String.join(lineEnd, lines)))
          .isEqualTo(outcomeOf(String.join("#\n", lines)));
    }
  }

  private static String outcomeOf(String text) {
    try {
      return NativeFormat.write(parse(text));
    } catch (InputException e) {
      return e.getMessage();
    }
  }
}
