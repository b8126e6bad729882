package allocgrade.cli;

import allocgrade.io.AtomicFiles;
import allocgrade.io.InputException;
import java.nio.file.Files;
import java.nio.file.Path;
import picocli.CommandLine.Option;

/** The {@code --out} option of the commands that write reports. */
final class OutOption {
  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Where the output goes. Default: allocgrade-out.")
  Path path = Path.of("allocgrade-out");

  /** Returns the folder, which need not exist yet. */
  Path folder() {
    if (Files.exists(path) && !Files.isDirectory(path)) {
      throw new InputException(path + " is a file. Give --out a folder.");
    }
    return path;
  }

  /** Keeps a folder that we make inside a hand-in from counting as part of it the next time. */
  static void markIfNew(Path folder) {
    if (!Files.exists(folder)) {
      AtomicFiles.write(folder.resolve(".allocgrade-ignore"), "");
    }
  }
}
