package allocgrade.batch;

import allocgrade.api.Grader;
import allocgrade.batch.state.FolderLock;
import allocgrade.course.Course;
import allocgrade.course.Course.Setting;
import allocgrade.gradebook.ClassGrades;
import allocgrade.intake.HandIn;
import allocgrade.intake.SourceLanguage;
import allocgrade.intake.discover.Download;
import allocgrade.intake.discover.Intake;
import allocgrade.io.InputException;
import allocgrade.io.UserSetting;
import allocgrade.observe.Observations;
import allocgrade.report.Reports;
import allocgrade.rubric.Rubric;
import java.nio.charset.Charset;
import java.nio.file.Files;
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
  private MarksSource marks = new MarksSource(List.of(), List.of(), null);
  private Course courseFile = Course.NONE;
  private Course given = Course.NONE;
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
    return with(Setting.LAYOUT, name);
  }

  /** Grades only a part of the class, for {@link Merge} to put together. */
  public Batch shard(Shard part) {
    shard = part;
    return this;
  }

  /** Reads the staff's marks from these files instead of those in the output folder. */
  public Batch marks(List<Path> files) {
    marks = new MarksSource(List.copyOf(files), marks.kept(), marks.encoding());
    return this;
  }

  /** Takes points, or a percentage of the maximum, from each hand-in that is marked as late. */
  public Batch latePenalty(String amount) {
    return with(Setting.LATE_PENALTY, amount);
  }

  /**
   * Takes points, or a percentage of the maximum, for each day that is begun after the due date.
   */
  public Batch latePenaltyPerDay(String amount) {
    return with(Setting.LATE_PENALTY_PER_DAY, amount);
  }

  /** Sets the most that lateness can cost. */
  public Batch latePenaltyCap(String amount) {
    return with(Setting.LATE_PENALTY_CAP, amount);
  }

  /** Sets the due date, such as {@code 2026-03-01 23:59 Europe/Berlin}. */
  public Batch due(String time) {
    return with(Setting.DUE, time);
  }

  /** Forgives lateness up to a length of time, such as {@code 15 minutes}. */
  public Batch grace(String duration) {
    return with(Setting.GRACE, duration);
  }

  /** Gives a student, and so their team, a length of time more, or another due date. */
  public Batch extension(String student, String durationOrTime) {
    given = given.withExtension(student, durationOrTime);
    return this;
  }

  /** Reads a course file. What is set here goes before it. Its rubric is not used. */
  public Batch course(Path file) {
    courseFile = Course.read(file);
    return this;
  }

  /** Reads whose each hand-in is, and who is in which team. */
  public Batch roster(Path file) {
    return with(Setting.ROSTER, file.toString());
  }

  /** Reads students, teams and lateness from an exported gradebook. It does not fill it. */
  public Batch gradebook(Path file) {
    return with(Setting.GRADEBOOK, file.toString());
  }

  /** Grades only this folder of each hand-in. */
  public Batch subfolder(String path) {
    return with(Setting.SUBFOLDER, path);
  }

  /** Confirms the marks of these hand-ins, although their files changed after they were marked. */
  public Batch keepMarks(List<String> ids) {
    marks = new MarksSource(marks.files(), List.copyOf(ids), marks.encoding());
    return this;
  }

  /** Names the encoding of marks files that are not Unicode, which is otherwise guessed. */
  public Batch encoding(Charset charset) {
    marks = new MarksSource(marks.files(), marks.kept(), charset);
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
      if (rubric.language() == SourceLanguage.JAVA && !Files.exists(out.cache())) {
        grader.warmUp(); // Nothing has been run into this folder, so everything will be.
      }
      grader.prepare(rubric.plan());
      return run(
          listener, handIn -> grader.observe(handIn, Setup.plan(rubric)), grader::protection);
    }
  }

  @SuppressWarnings("try") // The lock is held, never used.
  ClassOutcome run(
      BatchListener listener, Function<HandIn, Observations> observe, Supplier<String> protection) {
    Course course = courseFile.overriddenBy(given);
    Reports.warmUp();
    Reports reports = new Reports(rubric);
    prepareFolders(reports);
    try (Download download = Intake.discover(inputs, course.get(Setting.LAYOUT).orElse(null));
        FolderLock lock = out.lock()) {
      ClassRun run = new ClassRun(rubric, reports, out, download, course, shard, marks, sources);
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
    return GradedFolder.at(outDir).finishedWhole().grades();
  }

  private Batch with(Setting setting, String value) {
    given = given.with(setting, value);
    return this;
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
