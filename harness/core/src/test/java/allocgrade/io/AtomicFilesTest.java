package allocgrade.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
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

  @Test
  void overwritingLeavesOnlyTheNewBytes(@TempDir Path folder) {
    Path file = folder.resolve("state/list");
    for (String text : List.of("first", "the second", "3", "x".repeat(5000), "")) {
      AtomicFiles.overwrite(file, text.getBytes(UTF_8));
      assertThat(file).hasContent(text);
    }
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void overwritingNeverReachesAnotherNameOfTheFile(@TempDir Path folder) throws IOException {
    Path users = Files.writeString(folder.resolve("backup"), "mine");
    Path hard = Files.createLink(folder.resolve("hard"), users);
    Path soft = Files.createSymbolicLink(folder.resolve("soft"), users);

    AtomicFiles.overwrite(hard, "ours".getBytes(UTF_8));
    AtomicFiles.overwrite(soft, "ours".getBytes(UTF_8));

    assertThat(users).hasContent("mine");
    assertThat(hard).hasContent("ours");
    assertThat(soft).hasContent("ours");
  }
}
