package allocgrade.cli.grading;

import allocgrade.batch.Batch;
import allocgrade.cli.common.ExitCodes;
import allocgrade.gradebook.Filled;
import allocgrade.gradebook.Gradebook;
import allocgrade.io.OutputNames;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "gradebook",
    description = "Fills a copy of an exported gradebook with the scores of a graded class.",
    footer = {"%nExample:", "  allocgrade gradebook export.csv --column \"Lab 3\""})
public final class GradebookCommand implements Callable<Integer> {
  static final String COLUMN_HELP = "The gradebook's column to fill. Needed if it has several.";

  @Spec CommandSpec spec;

  @Parameters(
      paramLabel = "FILE",
      description = "An export from Canvas, Moodle, Blackboard or Brightspace. It is not changed.")
  Path file;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The folder that 'grade' wrote; the copy goes there. Default: allocgrade-out.")
  Path outDir = Path.of(OutputNames.DEFAULT_FOLDER);

  @Option(names = "--column", paramLabel = "NAME", description = COLUMN_HELP)
  @Nullable String column;

  @Mixin RosterOptions people = new RosterOptions();
  @Mixin EncodingOption encoding = new EncodingOption();

  @Override
  public Integer call() {
    Filled filled =
        people
            .applyTo(Gradebook.read(file, column, encoding.charset))
            .fill(Batch.grades(outDir), outDir);
    new ClassSummary(spec.commandLine().getOut()).print(filled);
    return ExitCodes.DONE;
  }
}
