package allocgrade.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BundledTest {
  @Test
  void anInterruptedReadLeavesTheFilesReadable(@TempDir Path folder) throws IOException {
    Path jar = folder.resolve("product.jar");
    try (FileSystem zip = FileSystems.newFileSystem(jar, Map.of("create", "true"))) {
      Files.writeString(
          Files.createDirectories(zip.getPath("META-INF")).resolve("MANIFEST.MF"),
          "Manifest-Version: 1.0\n");
      Files.writeString(
          Files.createDirectories(zip.getPath("allocgrade/bundled")).resolve("a"), "text");
    }
    Bundled bundled = new Bundled(jar);

    Thread.currentThread().interrupt();
    Throwable failure = catchThrowable(() -> Files.readString(bundled.path("a")));
    assertThat(Thread.interrupted())
        .as("the interrupt is kept; the read gave %s", failure)
        .isTrue();

    assertThat(Files.readString(bundled.path("a"))).isEqualTo("text");
    assertThat(bundled.list("")).containsExactly("a");
  }
}
