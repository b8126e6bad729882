package allocgrade.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AtomicFilesTest {
  @Test
  void writersOfOneFileDoNotCollide(@TempDir Path folder) {
    Path file = folder.resolve("shared");
    List<Supplier<String>> writers =
        Stream.of("a", "b", "c", "d")
            .map(letter -> letter.repeat(10_000))
            .map(
                text ->
                    Background.start(
                        "writer",
                        () -> {
                          for (int i = 0; i < 100; i++) {
                            AtomicFiles.write(file, text);
                          }
                          return text;
                        }))
            .toList();
    List<String> texts = writers.stream().map(Supplier::get).toList();
    assertThat(file).content().isIn(texts);
    assertThat(Folders.list(folder)).containsExactly(file);
  }
}
