package allocgrade.kit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import allocgrade.io.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HandInArchiveTest {
  @TempDir Path work;

  @Test
  void packsTheStudentsFilesAndNothingElse() throws IOException {
    create(
        "src/main/java/out/Heap.java",
        "AUTHORS",
        "report.pdf",
        "Heap.class",
        "pom.xml",
        ".git/config",
        "target/x.txt",
        "lib/.allocgrade-ignore",
        "lib/allocgrade.jar");
    Files.createSymbolicLink(work.resolve("link.java"), work.resolve("AUTHORS"));

    assertThat(HandInArchive.write(work, work.resolve("allocgrade-out")))
        .containsExactly("AUTHORS", "report.pdf", "src/main/java/out/Heap.java");
  }

  @Test
  void packingAgainGivesTheSameBytes() throws IOException {
    create("Heap.java");
    Path archive = work.resolve("packed/handin.zip");
    HandInArchive.write(work, archive.getParent());
    byte[] first = Files.readAllBytes(archive);

    HandInArchive.write(work, archive.getParent());

    assertThat(archive).hasBinaryContent(first);
  }

  @ParameterizedTest
  @ValueSource(strings = {".", "src"})
  void refusesToPutTheArchiveAmongTheSources(String out) throws IOException {
    create("src/Heap.java");

    assertThatThrownBy(() -> HandInArchive.write(work, work.resolve(out)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("folder of its own");
  }

  private void create(String... paths) throws IOException {
    for (String path : paths) {
      Files.createDirectories(work.resolve(path).getParent());
      Files.writeString(work.resolve(path), path);
    }
  }
}
