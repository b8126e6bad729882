package allocgrade.batch;

import static java.nio.charset.StandardCharsets.UTF_8;

import allocgrade.Internal;
import allocgrade.api.Grader;
import allocgrade.batch.state.BuildId;
import allocgrade.batch.state.ClassRecord;
import allocgrade.batch.state.Digest;
import allocgrade.batch.state.FolderLock;
import allocgrade.batch.state.ObservationCache;
import allocgrade.gradebook.marks.MarkChange;
import allocgrade.intake.HandIn;
import allocgrade.io.AtomicFiles;
import allocgrade.io.Checksums;
import allocgrade.io.Folders;
import allocgrade.io.HarnessException;
import allocgrade.io.InputException;
import allocgrade.observe.Observations;
import allocgrade.plan.Plan;
import allocgrade.report.ClassEntry;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A class that was graded into a folder, open for marking. It needs neither the download nor the
 * rubric's own folder. The folder is locked only while something is written, so other commands and
 * other markers can use it meanwhile. Thread-safe.
 */
@Internal
public final class GradedClass implements AutoCloseable {
  private static final Duration LOCK_WAIT = Duration.ofSeconds(5);

  private final GradedFolder out;
  private final List<Path> marksFiles;
  private final String build = BuildId.current();
  private final Grader grader = Grader.open(Runtime.getRuntime().availableProcessors());

  private String finishedRunSeen = "";
  private String staffFilesSeen = "";
  private volatile Snapshot now;

  /** What belongs together, for readers that take no lock. */
  private record Snapshot(Rescoring rescoring, StaffWork staff, ClassState state) {}

  @SuppressWarnings("try") // The lock is held, never used.
  private GradedClass(GradedFolder out, List<Path> marksFiles) {
    this.out = out;
    this.marksFiles = marksFiles;
    out.finishedWhole();
    try (FolderLock lock = out.lock(LOCK_WAIT)) {
      now = update(new Rescoring(out, marksFiles, this::observe), Set.of(), 1);
    } catch (RuntimeException e) {
      grader.close();
      throw e;
    }
  }

  /**
   * Opens a folder, and brings its scores and reports up to date with the marks and corrected
   * files.
   *
   * @param marksFiles if none, those that it was graded with
   * @throws InputException if it holds no whole class of this version, or the marks have a mistake
   */
  public static GradedClass open(Path outDir, List<Path> marksFiles) {
    return new GradedClass(GradedFolder.at(outDir), List.copyOf(marksFiles));
  }

  /** Tells whether this version has graded into the folder, as {@link #open} needs. */
  public static boolean isOfThisVersion(Path outDir) {
    return GradedFolder.at(outDir).finishedWhole().setup().build().equals(BuildId.current())
        && !ClassRecord.in(outDir).handIns().isEmpty();
  }

  public Path folder() {
    return out.path();
  }

  public ClassState state() {
    return now.state();
  }

  /** Takes in what others have changed. Whatever stands in the way is the state's problem. */
  public synchronized ClassState follow() {
    if (!isCurrent()) {
      try {
        locked(this::catchUp);
      } catch (InputException | HarnessException e) {
        noteProblem(e);
      }
    }
    return state();
  }

  /**
   * Saves a mark, and lets scores and reports follow.
   *
   * @param part of the class; unless it is the whole, new marks go into a file for that part
   * @return false if somebody else has changed that mark meanwhile; it is then left as it is
   */
  public synchronized boolean save(MarkChange change, Shard part) {
    return locked(
        () -> {
          catchUp();
          Rescoring rescoring = now.rescoring();
          boolean saved =
              StaffWork.editor(out, rescoring.record(), rescoring.rubric())
                  .save(
                      change,
                      now.staff().marks().typed(),
                      MarksSource.of(out, rescoring.record()).places(out, part));
          catchUp();
          return saved;
        });
  }

  /**
   * Puts a corrected text in place of a source file, or with null takes it away, and grades again.
   */
  public synchronized void mend(String id, String sourcePath, @Nullable String text) {
    locked(
        () -> {
          catchUp();
          Path file =
              now.staff().mends().placeFor(id, sourcePath, new KeptHandIns(out).read(id).sources());
          if (text == null) {
            Folders.delete(file);
          } else {
            AtomicFiles.writeDurably(file, text.getBytes(UTF_8));
          }
          return catchUp();
        });
  }

  /** Confirms the marks of a hand-in that changed after it was marked, and of its members. */
  public synchronized void keepMarks(String id) {
    locked(
        () -> {
          Set<String> ids =
              catchUp().reports().values().stream()
                  .filter(report -> report.handIn().student().id().equals(id))
                  .map(report -> report.entry().student().id())
                  .collect(Collectors.toSet());
          now = update(now.rescoring(), ids, state().revision() + 1);
          return state();
        });
  }

  /** Gives one report's work, with the state of the class that it belongs to. */
  public <T> T read(String id, BiFunction<Work, ClassState, T> reader) {
    Snapshot snapshot = now;
    ClassEntry entry = snapshot.state().report(id).entry();
    return reader.apply(
        snapshot.rescoring().work(snapshot.staff().marks().line(id), snapshot.staff(), entry),
        snapshot.state());
  }

  public Work work(String id) {
    return read(id, (work, state) -> work);
  }

  /** Runs a plan on a hand-in, unless the folder has stored what that shows. */
  public Observations observe(HandIn handIn, Plan plan) {
    return new ObservationCache(out.cache(), build, plan)
        .get(handIn.sources(), () -> grader.observe(handIn, plan));
  }

  @Override
  public synchronized void close() {
    grader.close();
  }

  private ClassState catchUp() {
    if (!isCurrent()) {
      try {
        Rescoring rescoring =
            out.finishedRunDigest().equals(finishedRunSeen)
                ? now.rescoring()
                : new Rescoring(out, marksFiles, this::observe);
        now = update(rescoring, Set.of(), state().revision() + 1);
      } catch (InputException | HarnessException e) {
        noteProblem(e);
        throw e;
      }
    }
    return state();
  }

  private boolean isCurrent() {
    return state().problem().isEmpty()
        && out.finishedRunDigest().equals(finishedRunSeen)
        && staffFilesDigest(now.rescoring().record()).equals(staffFilesSeen);
  }

  private void noteProblem(RuntimeException cause) {
    now =
        new Snapshot(
            now.rescoring(), now.staff(), state().with(String.valueOf(cause.getMessage())));
  }

  private Snapshot update(Rescoring rescoring, Set<String> confirmed, long revision) {
    // Taken before the files are read, so that a change made meanwhile is seen the next time.
    String files = staffFilesDigest(rescoring.record());
    StaffWork staff = StaffWork.read(out, rescoring.record(), rescoring.rubric());
    ClassState state = rescoring.update(staff, confirmed, revision);
    staffFilesSeen = files;
    finishedRunSeen = out.finishedRunDigest();
    return new Snapshot(rescoring, staff, state);
  }

  private String staffFilesDigest(ClassRecord record) {
    Digest digest = new Digest();
    Stream.concat(
            MarksSource.of(out, record).places(out, Shard.WHOLE).stream(),
            Folders.filesUnder(out.mends()).values().stream())
        .forEach(file -> digest.add(file + " " + Checksums.of(file)));
    return digest.hex();
  }

  @SuppressWarnings("try") // The lock is held, never used.
  private <T> T locked(Supplier<T> action) {
    try (FolderLock lock = lock()) {
      return action.get();
    }
  }

  private FolderLock lock() {
    try {
      out.finishedWhole();
      return out.lock(LOCK_WAIT);
    } catch (InputException inUse) {
      noteProblem(inUse);
      throw inUse;
    }
  }
}
