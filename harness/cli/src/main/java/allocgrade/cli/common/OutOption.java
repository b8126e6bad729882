package allocgrade.cli.common;

import allocgrade.intake.files.JunkFiles;
import allocgrade.io.AtomicFiles;
import allocgrade.io.OutputNames;
import java.nio.file.Files;
import java.nio.file.Path;
import picocli.CommandLine.Option;

/** The {@code --out} option of the commands that write reports. */
public final class OutOption {
  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Where the output goes. Default: allocgrade-out.")
  public Path path = Path.of(OutputNames.DEFAULT_FOLDER);

  /** Keeps a folder that we make inside a hand-in from counting as part of it the next time. */
  public static void markIfNew(Path folder) {
    if (!Files.exists(folder)) {
      AtomicFiles.write(folder.resolve(JunkFiles.IGNORE_MARKER), "");
    }
  }
}
