package allocgrade.batch.state;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FolderLockTest {
  @TempDir Path temp;

  @Test
  void aRefusedSecondRunLeavesOtherProcessesLockedOut() throws Exception {
    Path file = temp.resolve("lock");
    FolderLock first = FolderLock.take(file, temp);
    try (first) {
      assertThatThrownBy(() -> FolderLock.take(temp.resolve("./lock"), temp))
          .hasMessageContaining("another allocgrade");
      assertThat(takeInAnotherProcess(file)).contains("another allocgrade");
    }
    assertThat(takeInAnotherProcess(file)).endsWith("taken");
  }

  private static String takeInAnotherProcess(Path file) throws IOException {
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                Taker.class.getName(),
                file.toString())
            .redirectErrorStream(true)
            .start();
    return new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
  }

  static final class Taker {
    private Taker() {}

    public static void main(String[] args) {
      FolderLock.take(Path.of(args[0]), Path.of("out")).close();
      System.out.print("taken");
    }
  }
}
