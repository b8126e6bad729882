package allocgrade.cli.experiment;

import allocgrade.api.Grader;
import allocgrade.cli.common.ExitCodes;
import allocgrade.cli.common.OutOption;
import allocgrade.cli.common.RubricOption;
import allocgrade.compare.ComparedAllocator;
import allocgrade.compare.Comparer;
import allocgrade.compare.Comparison;
import allocgrade.compare.Seeds;
import allocgrade.compare.Workload;
import allocgrade.io.Folders;
import allocgrade.report.terminal.TerminalText;
import allocgrade.rubric.Rubric;
import allocgrade.rubric.Rubrics;
import allocgrade.spi.Policy;
import java.io.PrintWriter;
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

/** Puts the figures of several allocators or policies side by side. */
@Command(
    name = "compare",
    description = "Runs allocators or policies on the same seeds, and tabulates their figures.",
    sortOptions = false,
    footer = {
      "%nExamples:",
      "  allocgrade compare . reference:dumb --rubric banks",
      "  allocgrade compare Heap.java --rubric arrivals --seeds 200",
      "  allocgrade compare Heap.java --workload steady --policy first-fit,best-fit"
    })
public final class CompareCommand implements Callable<Integer> {
  /** More workers would each spend longer starting than working. */
  private static final int MAX_JOBS = 4;

  @Spec CommandSpec spec;

  @Parameters(
      arity = "1..*",
      paramLabel = "SUBMISSION",
      description = "A folder, file, archive or reference:NAME. Differences are from the first.")
  List<String> submissions = new ArrayList<>();

  @Mixin RubricOption rubricOption = new RubricOption();

  @Mixin OutOption output = new OutOption();

  @Option(
      names = "--workload",
      paramLabel = "NAME",
      split = ",",
      description = "The rubric's workloads to run. Default: those that it measures or charts.")
  List<String> workloadNames = new ArrayList<>();

  @Option(
      names = "--policy",
      paramLabel = "P",
      split = ",",
      converter = PolicyConverter.class,
      description = "first-fit, next-fit, best-fit or worst-fit. Default: the rubric's, if any.")
  List<Policy> policies = new ArrayList<>();

  @Option(names = "--seeds", paramLabel = "N", description = "How many seeds to run. Default: 20.")
  int seedCount = 20;

  @Option(
      names = "--first-seed",
      paramLabel = "N",
      description = "Default: the workload's own, so that --seeds 1 gives the graded run.")
  @Nullable Long firstSeed;

  @Override
  public Integer call() {
    Path outDir = Folders.forOutput(output.path);
    Comparison comparison = compare();
    PrintWriter out = spec.commandLine().getOut();
    out.print(comparison.text());
    OutOption.markIfNew(outDir);
    for (Path file : comparison.write(outDir)) {
      out.print(TerminalText.clean("Wrote " + file) + "\n");
    }
    return ExitCodes.DONE;
  }

  private Comparison compare() {
    Seeds seeds = new Seeds(seedCount, firstSeed);
    int jobs = Math.min(MAX_JOBS, Runtime.getRuntime().availableProcessors());
    try (Grader grader = Grader.open(jobs)) {
      grader.warmUp();
      Rubric rubric = Rubrics.load(rubricOption.name);
      List<Workload> workloads = Workload.select(rubric, workloadNames, policies);
      grader.prepare(rubric.plan());
      return new Comparer(grader, jobs, rubric, seeds)
          .compare(ComparedAllocator.read(submissions, rubric.language()), workloads);
    }
  }
}
