package allocgrade.report;

import allocgrade.io.AtomicFiles;
import allocgrade.io.HarnessException;
import allocgrade.report.text.TraceNames;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Set;

/** A folder of reports that may hold those of an earlier run. */
record ReportFolder(Path path) {
  /** Writes a file, unless it already holds this text: replacing costs far more than reading. */
  void write(String name, String text) {
    Path file = path.resolve(name);
    byte[] content = text.getBytes(StandardCharsets.UTF_8);
    if (!holds(file, content)) {
      AtomicFiles.write(file, content);
    }
  }

  /** Removes the reproducers of findings that are gone. A trace of another name is not ours. */
  void removeTracesExcept(Set<String> current) {
    try (DirectoryStream<Path> files = Files.newDirectoryStream(path)) {
      for (Path file : files) {
        String name = file.getFileName().toString();
        if (TraceNames.isOurs(name) && !current.contains(name)) {
          Files.deleteIfExists(file);
        }
      }
    } catch (IOException e) {
      throw new HarnessException(
          "cannot remove old traces from " + path + ": " + e.getMessage(), e);
    }
  }

  private static boolean holds(Path file, byte[] content) {
    try {
      return file.toFile().length() == content.length
          && Arrays.equals(Files.readAllBytes(file), content);
    } catch (IOException e) {
      return false;
    }
  }
}
