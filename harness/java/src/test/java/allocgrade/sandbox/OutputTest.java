package allocgrade.sandbox;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class OutputTest {
  private final Trial trial =
      Trial.ofCases(
          List.of(
              "System.out.print(1); System.err.println(2.5); System.out.close();",
              "for (int i = 0; i < 5000; i++) System.out.printf(\"line %d%n\", i);",
              "System.out.println(this); System.out.printf(\"%s\", this);",
              "System.out.printf(\"line %d%n\", \"text\");"),
          "public String toString() { for (int i = 0; i < 3; i++) {} return \"heap\"; }");

  @Test
  void bothStreamsAreKeptUnlessSuspended() {
    trial.value(0);
    trial.value(0);
    trial.subject.suspendOutput();
    trial.value(2);

    assertThat(trial.subject.output()).isEqualTo("12.5\n12.5\n");
  }

  @Test
  void reachingTheCapChangesNothingThatIsGraded() {
    List<Trial.Outcome> before = List.of(trial.run(2), trial.run(3));

    trial.value(1);

    assertThat(trial.subject.output())
        .startsWith("heap\nheapline 0\n")
        .endsWith("[further output is not shown]\n")
        .hasSizeLessThan(8300);
    assertThat(before.get(0).steps()).isEqualTo(6);
    assertThat(before.get(1).finding().message()).endsWith("IllegalFormatConversionException");
    assertThat(List.of(trial.run(2), trial.run(3))).isEqualTo(before);
  }
}
