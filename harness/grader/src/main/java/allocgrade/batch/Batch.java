package allocgrade.batch;

import allocgrade.api.Grader;
import allocgrade.batch.state.FolderLock;
import allocgrade.gradebook.ClassGrades;
import allocgrade.intake.HandIn;
import allocgrade.intake.discover.Download;
import allocgrade.intake.discover.Intake;
import allocgrade.io.InputException;
import allocgrade.io.UserSetting;
import allocgrade.observe.Observations;
import allocgrade.report.Reports;
import allocgrade.rubric.Rubric;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Grades a class into an output folder.
 *
 * <pre>{@code
 * ClassOutcome outcome =
 *     new Batch(List.of("download.zip"), Rubrics.load("standard"), Path.of("out"))
 *         .latePenalty("10%")
 *         .run(BatchListener.NONE);
 * }</pre>
 */
public final class Batch {
  private static final int MAX_JOBS = 256;

  private final List<String> inputs;
  private final Rubric rubric;
  private final GradedFolder out;
  private int jobs = Runtime.getRuntime().availableProcessors();
  private Shard shard = Shard.WHOLE;
  private MarksSource marks = new MarksSource(List.of(), null, null);
  private @Nullable String layout;
  private @Nullable Path sources;

  /** The inputs are folders of hand-ins, LMS downloads, single hand-ins or model allocators. */
  public Batch(List<String> inputs, Rubric rubric, Path outDir) {
    this.inputs = List.copyOf(inputs);
    this.rubric = rubric;
    this.out = GradedFolder.at(outDir);
  }

  /** Sets how many hand-ins are run at once. The default is one for each processor. */
  public Batch jobs(int count) {
    if (count < 1 || count > MAX_JOBS) {
      throw new InputException(
          UserSetting.JOBS + " must be from 1 to " + MAX_JOBS + ", not " + count + ".");
    }
    jobs = count;
    return this;
  }

  /** Names the download's layout, which is otherwise told from its files. */
  public Batch layout(String name) {
    layout = name;
    return this;
  }

  /** Grades only a part of the class, for {@link Merge} to put together. */
  public Batch shard(Shard part) {
    shard = part;
    return this;
  }

  /** Reads the staff's marks from these files instead of those in the output folder. */
  public Batch marks(List<Path> files) {
    marks = new MarksSource(List.copyOf(files), marks.latePenalty(), marks.encoding());
    return this;
  }

  /** Takes points, or a percentage of the maximum, from each hand-in that is marked as late. */
  public Batch latePenalty(String amount) {
    marks = new MarksSource(marks.files(), amount, marks.encoding());
    return this;
  }

  /** Names the encoding of marks files that are not Unicode, which is otherwise guessed. */
  public Batch encoding(Charset charset) {
    marks = new MarksSource(marks.files(), marks.latePenalty(), charset);
    return this;
  }

  /** Also writes the cleaned sources, one folder a student. */
  public Batch sources(Path folder) {
    sources = folder;
    return this;
  }

  /**
   * Grades the class. A fault with one hand-in is that hand-in's harness error; the rest go on.
   *
   * @throws InputException for a mistake in the inputs or the marks, before anything is graded
   */
  public ClassOutcome run(BatchListener listener) {
    try (Grader grader = Grader.open(jobs)) {
      return run(listener, handIn -> grader.observe(handIn, rubric.plan()), grader::protection);
    }
  }

  @SuppressWarnings("try") // The lock is held, never used.
  ClassOutcome run(
      BatchListener listener, Function<HandIn, Observations> observe, Supplier<String> protection) {
    Reports reports = new Reports(rubric);
    prepareFolders(reports);
    try (Download download = Intake.discover(inputs, layout);
        FolderLock lock = out.lock()) {
      ClassRun run = new ClassRun(rubric, reports, out, download, shard, marks, sources);
      ClassOutcome outcome = run.grade(jobs, observe, listener);
      if (run.handInsRun() > 0) {
        listener.ran(run.handInsRun(), protection.get());
      }
      return outcome;
    }
  }

  /**
   * Returns the scores in a finished output folder.
   *
   * @throws InputException if it holds no class, only a shard of one, or an unfinished run
   */
  public static ClassGrades grades(Path outDir) {
    FinishedRun run = GradedFolder.at(outDir).finished();
    if (!run.shard().isWhole()) {
      throw new InputException(
          outDir + " holds only shard " + run.shard() + ". Merge the shards first.");
    }
    return run.grades();
  }

  private void prepareFolders(Reports reports) {
    FolderOverlaps overlaps = new FolderOverlaps(inputs);
    overlaps.checkOutput(out);
    out.checkClassFiles(reports);
    if (sources != null) {
      overlaps.checkSources(sources, out);
    }
    if (overlaps.holdsInside(out.path())) {
      // Marks the folder as ours at once, so that the first run sees the same input as later ones.
      out.lock().close();
    }
  }
}
