package allocgrade.cli.student;

import allocgrade.api.Grader;
import allocgrade.cli.common.ExitCodes;
import allocgrade.cli.common.OutOption;
import allocgrade.cli.common.RubricOption;
import allocgrade.intake.SourceLanguage;
import allocgrade.io.Decimals;
import allocgrade.io.Folders;
import allocgrade.io.OutputNames;
import allocgrade.io.OwnFiles;
import allocgrade.report.ClassEntry;
import allocgrade.report.ClassNotes;
import allocgrade.report.Reports;
import allocgrade.report.terminal.CheckText;
import allocgrade.report.terminal.ShellWord;
import allocgrade.report.terminal.Terminal;
import allocgrade.report.terminal.TerminalText;
import allocgrade.rubric.Rubric;
import allocgrade.rubric.Rubrics;
import allocgrade.score.Result;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "check",
    description = "Grades one hand-in, and says what to fix first.",
    sortOptions = false,
    footer = {
      "%nExamples:",
      "  allocgrade check",
      "  allocgrade check handin.zip --rubric standard --min-score 80",
      "%nExit codes: 0 at or over the minimum, 1 under it, 2 bad input, 3 our fault."
    })
public final class CheckCommand implements Callable<Integer> {
  @Spec CommandSpec spec;

  @Parameters(
      arity = "0..1",
      paramLabel = "PATH",
      description = "A folder, a source file, an archive or reference:NAME. Default: this folder.")
  String submission = ".";

  @Mixin RubricOption rubricOption = new RubricOption();

  @Mixin OutOption output = new OutOption();

  @Option(
      names = "--min-score",
      paramLabel = "N",
      converter = MinimumScore.Converter.class,
      description =
          "The least score that exits with 0. Default: the rubric's pass mark, or all its"
              + " automatic points if those are fewer.")
  @Nullable MinimumScore minScore;

  @Mixin CiOptions ci = new CiOptions();

  private final Supplier<Grader> warmGrader;

  public CheckCommand(Supplier<Grader> warmGrader) {
    this.warmGrader = warmGrader;
  }

  @Override
  public Integer call() {
    PrintWriter out = spec.commandLine().getOut();
    try (Grader grader = warmGrader.get()) {
      Reports.warmUp();
      Rubric rubric = Rubrics.load(rubricOption.name);
      Reports reports = new Reports(rubric);
      Path folder = outputFolder();
      OwnFiles.refuse(OwnFiles.in(folder).inTheWay(reports.classFiles()));
      grader.prepare(rubric.plan());
      Result result = grader.check(submission, rubric);

      OutOption.markIfNew(folder);
      reports.writeSubmission(folder, result);
      reports.writeClass(folder, List.of(ClassEntry.of(result)), ClassNotes.NONE);
      out.print(
          CheckText.render(
              result,
              rubric,
              submission,
              afterReplay(rubric, folder),
              folder,
              Terminal.STDOUT.palette()));
      int exitCode = conclude(result, rubric, out);
      ci.report(result, rubric, submissionPath(), folder, out);
      return exitCode;
    }
  }

  private Path outputFolder() {
    Path outDir = Folders.forOutput(output.path);
    if (!Files.isDirectory(outDir.resolve(OutputNames.STATE).resolve("cache"))) {
      return outDir;
    }
    Path aside = outDir.resolve("check");
    String warning = outDir + " holds a class's results, so this check goes into " + aside + ".";
    spec.commandLine().getErr().print("allocgrade: " + TerminalText.clean(warning) + "\n");
    return aside;
  }

  /** A replay of C needs the rubric, and can be turned into a program for a debugger. */
  private String afterReplay(Rubric rubric, Path outDir) {
    if (rubric.language() == SourceLanguage.JAVA) {
      return "";
    }
    boolean named = spec.commandLine().getParseResult().hasMatchedOption("--rubric");
    return (named ? " --rubric " + ShellWord.of(rubricOption.name) : "")
        + "\n  To step through it in gdb, add: --native "
        + ShellWord.of(outDir.resolve("debug").toString());
  }

  private Path submissionPath() {
    return Path.of(submission.startsWith("reference:") ? "" : submission);
  }

  private int conclude(Result result, Rubric rubric, PrintWriter out) {
    BigDecimal score = result.score();
    if (score == null) {
      return ExitCodes.HARNESS_FAULT;
    }
    if (minScore == null && result.status() == Result.Status.NOT_GRADABLE) {
      return ExitCodes.UNSATISFIED;
    }
    MinimumScore minimum = minScore == null ? MinimumScore.of(rubric) : minScore;
    boolean reached = score.compareTo(minimum.points()) >= 0;
    if (minimum.points().compareTo(rubric.passMark()) != 0) {
      out.print(reached ? "Reaches" : "Under");
      out.print(" the minimum of " + Decimals.plain(minimum.points()));
      out.print(" (" + minimum.origin() + ").\n");
    }
    return reached ? ExitCodes.DONE : ExitCodes.UNSATISFIED;
  }
}
