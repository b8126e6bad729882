package allocgrade.cli.grading;

import allocgrade.batch.ClassOutcome;
import allocgrade.batch.Merge;
import allocgrade.cli.common.OutOption;
import allocgrade.rubric.Rubrics;
import java.nio.file.Path;
import java.util.ArrayList;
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
    name = "merge",
    description = "Joins the folders of 'grade --shard' into what one run would have written.",
    footer = {"%nExample:", "  allocgrade merge shard-1 shard-2 shard-3 --out graded"})
public final class MergeCommand implements Callable<Integer> {
  @Spec CommandSpec spec;

  @Parameters(
      arity = "1..*",
      paramLabel = "SHARD-DIR",
      description = "Every shard's output folder.")
  List<Path> shards = new ArrayList<>();

  @Mixin OutOption output = new OutOption();

  @Option(
      names = "--rubric",
      paramLabel = "R",
      description = "The shards' rubric. Needed only if it is not where it was when they ran.")
  @Nullable String rubric;

  @Override
  public Integer call() {
    Merge merge = new Merge(shards);
    ClassOutcome outcome =
        merge.into(output.path, Rubrics.load(rubric == null ? merge.rubricSource() : rubric));
    ClassSummary summary = new ClassSummary(spec.commandLine().getOut());
    summary.print(outcome);
    summary.printPlaces(output.path);
    summary.printOutdated(outcome, output.path);
    return ClassSummary.exitCode(outcome);
  }
}
