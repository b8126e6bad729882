package allocgrade.report.terminal;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TerminalTextTest {
  @Test
  void controlCharactersAndBidiOverridesAreSpelledOut() {
    assertThat(TerminalText.clean("a\u001B[2J\r\u009B\u202E\uD800b\r\n"))
        .isEqualTo("a<U+001B>[2J<U+000D><U+009B><U+202E><U+D800>b\n");
  }

  @Test
  void ordinaryTextIsUntouched() {
    String text = "Zoë 李雷 \uD83D\uDE00\tHeap::free ## [x]\n";

    assertThat(TerminalText.clean(text)).isEqualTo(text);
  }

  @ParameterizedTest
  @ValueSource(strings = {"::error::x", "a\n \t::stop", "\u00A0::x", ":::x", "a ##[b]", "###[b]"})
  void workflowCommandsAreDefused(String text) {
    assertThat(TerminalText.clean(text)).doesNotContainPattern("(?m)^\\h*::").doesNotContain("##[");
  }

  @Test
  void wrappingCannotMoveACommandToTheStartOfALine() {
    String wrapped = new Lines().paragraph("  ", "x".repeat(95) + " ::error::y").toString();

    assertThat(wrapped.lines()).hasSize(2).last().isEqualTo("  : :error::y");
  }
}
