package allocgrade.cli.grading;

import allocgrade.batch.Batch;
import allocgrade.batch.GradedClass;
import allocgrade.cli.common.ExitCodes;
import allocgrade.gradebook.Gradebook;
import allocgrade.io.InputException;
import allocgrade.io.OutputNames;
import java.nio.file.Path;
import java.util.List;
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
  public static final String COLUMN_HELP =
      "The gradebook's column to fill. Needed if it has several.";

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
    Gradebook gradebook = people.applyTo(Gradebook.read(file, column, encoding.charset));
    ClassSummary summary = new ClassSummary(spec.commandLine().getOut());
    if (GradedClass.isOfThisVersion(outDir)) {
      applyNewMarks(summary);
    }
    summary.print(gradebook.fill(Batch.grades(outDir), outDir));
    return ExitCodes.DONE;
  }

  /** Marks may have changed since the last run, in a spreadsheet or on another computer. */
  private void applyNewMarks(ClassSummary summary) {
    try (GradedClass graded = GradedClass.open(outDir, List.of())) {
      graded.state().notices().forEach(summary::line);
    } catch (InputException e) {
      summary.line("Marks given since the last run were NOT used: " + e.getMessage());
    }
  }
}
