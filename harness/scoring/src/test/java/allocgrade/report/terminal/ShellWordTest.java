package allocgrade.report.terminal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ShellWordTest {
  @Test
  void eachShellGetsQuotesThatItKnows() {
    assertThat(Stream.of("lab\\Heap.java", "Ada's lab\\", "a,b&c").map(ShellWord::forCmd))
        .containsExactly("lab\\Heap.java", "\"Ada's lab\\\\\"", "\"a,b&c\"");
    assertThat(Stream.of("lab/Heap.java", "Ada's lab", "a\\b").map(ShellWord::forSh))
        .containsExactly("lab/Heap.java", "'Ada'\\''s lab'", "'a\\b'");
  }
}
