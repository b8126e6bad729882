package allocgrade.cli.grading;

import allocgrade.batch.Batch;
import allocgrade.batch.ClassOutcome;
import allocgrade.batch.Shard;
import allocgrade.cli.common.OutOption;
import allocgrade.cli.common.RubricOption;
import allocgrade.course.Course;
import allocgrade.course.Course.Setting;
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
      names = "--course",
      paramLabel = "FILE",
      description = "A YAML file with the course's settings. A flag goes before it.")
  @Nullable Path courseFile;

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
      names = "--subfolder",
      paramLabel = "PATH",
      description = "Grades only this folder of each hand-in, such as lab3.")
  @Nullable String subfolder;

  @Option(
      names = "--marks",
      paramLabel = "FILE",
      description = "The staff's marks; may be given several times. Default: DIR/marks.csv.")
  List<Path> marks = new ArrayList<>();

  @Option(
      names = "--keep-marks",
      paramLabel = "ID",
      description = "Confirms the marks of a hand-in that changed after it was marked.")
  List<String> keepMarks = new ArrayList<>();

  @Mixin LateOptions late = new LateOptions();

  @Option(
      names = "--gradebook",
      paramLabel = "FILE",
      description = "A gradebook exported from the LMS. A filled copy is written to DIR.")
  @Nullable Path gradebook;

  @Option(names = "--column", paramLabel = "NAME", description = GradebookCommand.COLUMN_HELP)
  @Nullable String column;

  @Mixin RosterOptions people = new RosterOptions();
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
    Course course = courseFile == null ? Course.NONE : Course.read(courseFile);
    Optional<Gradebook> export = export(course);
    Batch batch = batch(course);
    ClassSummary summary = new ClassSummary(spec.commandLine().getOut());
    GradeProgress progress = new GradeProgress(spec.commandLine().getErr(), summary);
    ClassOutcome outcome;
    try (progress) {
      outcome = batch.run(progress);
    }

    summary.print(outcome);
    summary.line("Protection: " + progress.protection());
    summary.printPlaces(output.path);
    if (export.isEmpty()) {
      summary.printOutdated(outcome, output.path);
    } else if (shard == null) {
      summary.print(export.get().fill(outcome.grades(), output.path));
    } else {
      summary.line(
          "A shard does not fill the gradebook. Merge the shards, then run 'allocgrade gradebook'.");
    }
    return ClassSummary.exitCode(outcome);
  }

  private Batch batch(Course course) {
    boolean rubricGiven = spec.commandLine().getParseResult().hasMatchedOption("--rubric");
    String rubricName = course.get(Setting.RUBRIC).filter(any -> !rubricGiven).orElse(rubric.name);
    Batch batch =
        new Batch(paths, Rubrics.load(rubricName), output.path).marks(marks).keepMarks(keepMarks);
    late.applyTo(batch);
    Optional.ofNullable(courseFile).ifPresent(batch::course);
    Optional.ofNullable(subfolder).ifPresent(batch::subfolder);
    Optional.ofNullable(people.roster).ifPresent(batch::roster);
    Optional.ofNullable(gradebook).ifPresent(batch::gradebook);
    Optional.ofNullable(jobs).ifPresent(batch::jobs);
    Optional.ofNullable(layout).ifPresent(batch::layout);

    Optional.ofNullable(encoding.charset).ifPresent(batch::encoding);
    Optional.ofNullable(sources).ifPresent(batch::sources);
    Optional.ofNullable(shard).map(Shard::parse).ifPresent(batch::shard);
    return batch;
  }

  private Optional<Gradebook> export(Course course) {
    Optional<Path> file =
        Optional.ofNullable(gradebook).or(() -> course.get(Setting.GRADEBOOK).map(Path::of));
    if (file.isEmpty() && column != null) {
      throw new InputException("--column names a column of a gradebook. Add --gradebook FILE.");
    }
    if (file.isEmpty() && people.zeroForMissing) {
      throw new InputException("--zero-for-missing writes into a gradebook. Add --gradebook FILE.");
    }
    String title = column == null ? course.get(Setting.COLUMN).orElse(null) : column;
    return file.map(path -> people.applyTo(Gradebook.read(path, title, encoding.charset)));
  }

  /** The names that {@code --layout} takes. */
  static final class Layouts implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Intake.layoutNames().iterator();
    }
  }
}
