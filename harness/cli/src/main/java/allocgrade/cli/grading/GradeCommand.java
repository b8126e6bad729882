package allocgrade.cli.grading;

import allocgrade.batch.Batch;
import allocgrade.batch.ClassOutcome;
import allocgrade.batch.Shard;
import allocgrade.cli.common.OutOption;
import allocgrade.cli.common.RubricOption;
import allocgrade.gradebook.Gradebook;
import allocgrade.intake.discover.Intake;
import allocgrade.io.InputException;
import allocgrade.rubric.Rubrics;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "grade",
    description = "Grades a class: a folder of hand-ins, or an LMS download.",
    sortOptions = false,
    footer = {
      "%nExamples:",
      "  allocgrade grade submissions",
      "  allocgrade grade download.zip --gradebook export.csv --column \"Lab 3\""
    })
public final class GradeCommand implements Callable<Integer> {
  @Spec CommandSpec spec;

  @Parameters(
      arity = "1..*",
      paramLabel = "PATH",
      description = "A folder of hand-ins, an LMS download, one hand-in, or reference:NAME.")
  List<String> paths = new ArrayList<>();

  @Mixin RubricOption rubric = new RubricOption();

  @Mixin OutOption output = new OutOption();

  @Option(
      names = "--jobs",
      paramLabel = "N",
      description = "How many hand-ins to run at once. Default: one for each processor.")
  @Nullable Integer jobs;

  @Option(
      names = "--layout",
      paramLabel = "NAME",
      completionCandidates = Layouts.class,
      description = "One of ${COMPLETION-CANDIDATES}. Default: told from the files.")
  @Nullable String layout;

  @Option(
      names = "--marks",
      paramLabel = "FILE",
      description = "The staff's marks; may be given several times. Default: DIR/marks.csv.")
  List<Path> marks = new ArrayList<>();

  @Option(
      names = "--late-penalty",
      paramLabel = "AMOUNT",
      description = "Points, or a share of the maximum such as 10%%, off each hand-in marked late.")
  @Nullable String latePenalty;

  @Option(
      names = "--gradebook",
      paramLabel = "FILE",
      description = "A gradebook exported from the LMS. A filled copy is written to DIR.")
  @Nullable Path gradebook;

  @Option(names = "--column", paramLabel = "NAME", description = GradebookCommand.COLUMN_HELP)
  @Nullable String column;

  @Mixin EncodingOption encoding = new EncodingOption();

  @Option(
      names = "--sources",
      paramLabel = "FOLDER",
      description = "Also writes the cleaned sources, one folder a student, as JPlag reads them.")
  @Nullable Path sources;

  @Option(
      names = "--shard",
      paramLabel = "I/N",
      description = "Grades only part I of N, counted from 1. 'merge' joins the parts.")
  @Nullable String shard;

  @Override
  public Integer call() {
    Optional<Gradebook> export = export();
    Batch batch = batch();
    GradeProgress progress = new GradeProgress(spec.commandLine().getErr());
    ClassOutcome outcome;
    try (progress) {
      outcome = batch.run(progress);
    }
    ClassSummary summary = new ClassSummary(spec.commandLine().getOut());
    summary.print(outcome);
    summary.line("Protection: " + progress.protection());
    summary.printPlaces(output.path);
    export.ifPresentOrElse(
        book -> summary.print(book.fill(outcome.grades(), output.path)),
        () -> summary.printOutdated(outcome, output.path));
    return ClassSummary.exitCode(outcome);
  }

  private Batch batch() {
    Batch batch = new Batch(paths, Rubrics.load(rubric.name), output.path).marks(marks);
    Optional.ofNullable(jobs).ifPresent(batch::jobs);
    Optional.ofNullable(layout).ifPresent(batch::layout);
    Optional.ofNullable(latePenalty).ifPresent(batch::latePenalty);
    Optional.ofNullable(encoding.charset).ifPresent(batch::encoding);
    Optional.ofNullable(sources).ifPresent(batch::sources);
    Optional.ofNullable(shard).map(Shard::parse).ifPresent(batch::shard);
    return batch;
  }

  private Optional<Gradebook> export() {
    if (gradebook == null && column != null) {
      throw new InputException("--column names a column of a gradebook. Add --gradebook FILE.");
    }
    if (gradebook != null && shard != null) {
      throw new InputException(
          "a shard cannot fill a gradebook. Merge the shards, then run 'allocgrade gradebook'.");
    }
    return Optional.ofNullable(gradebook)
        .map(file -> Gradebook.read(file, column, encoding.charset));
  }

  /** The names that {@code --layout} takes. */
  static final class Layouts implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Intake.layoutNames().iterator();
    }
  }
}
