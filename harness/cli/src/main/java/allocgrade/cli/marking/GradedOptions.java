package allocgrade.cli.marking;

import allocgrade.batch.GradedClass;
import allocgrade.io.OutputNames;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** The options that name a graded folder and its marks. */
final class GradedOptions {
  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The folder that 'grade' or 'merge' wrote. Default: allocgrade-out.")
  Path folder = Path.of(OutputNames.DEFAULT_FOLDER);

  @Option(
      names = "--marks",
      paramLabel = "FILE",
      description =
          "The staff's marks; may be given several times. Default: those it was graded with.")
  List<Path> marks = new ArrayList<>();

  GradedClass open() {
    return GradedClass.open(folder, marks);
  }
}
