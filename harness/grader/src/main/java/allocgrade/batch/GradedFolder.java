package allocgrade.batch;

import allocgrade.batch.state.ClassRecord;
import allocgrade.batch.state.ClassRecord.Seen;
import allocgrade.batch.state.FolderLock;
import allocgrade.batch.state.Stamp;
import allocgrade.course.Course;
import allocgrade.intake.Student;
import allocgrade.intake.identity.Person;
import allocgrade.intake.lms.Layouts;
import allocgrade.io.AtomicFiles;
import allocgrade.io.Checksums;
import allocgrade.io.Folders;
import allocgrade.io.InputException;
import allocgrade.io.OutputNames;
import allocgrade.io.OwnFiles;
import allocgrade.report.Reports;
import allocgrade.roster.Owner;
import allocgrade.wire.StateFiles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;

/** The layout of an output folder, and whether a run in it reached its end. */
record GradedFolder(Path path) {
  private static final long LOCK_RETRY_NANOS = 20_000_000;

  static GradedFolder at(Path path) {
    return new GradedFolder(Folders.forOutput(path));
  }

  Path submissions() {
    return path.resolve(OutputNames.SUBMISSIONS);
  }

  Path former() {
    return path.resolve(OutputNames.FORMER);
  }

  Path mends() {
    return path.resolve(OutputNames.MENDS);
  }

  Path state() {
    return path.resolve(OutputNames.STATE);
  }

  Path cache() {
    return state().resolve("cache");
  }

  Path classStamp() {
    return state().resolve("class-page");
  }

  Path stamp(Student student) {
    return state().resolve("pages").resolve(student.id());
  }

  /** Refuses a folder in which a file of the user's has the name of one for the class. */
  void checkClassFiles(Reports reports) {
    OwnFiles.refuse(
        ownClassFiles()
            .inTheWay(
                Stream.concat(reports.classFiles().stream(), Stream.of(OutputNames.SIMILAR))
                    .toList()));
  }

  FolderLock lock() {
    return FolderLock.take(state().resolve("lock"), path);
  }

  /** Waits a while for the lock, as marking holds it only for moments. */
  FolderLock lock(Duration patience) {
    long end = System.nanoTime() + patience.toNanos();
    while (true) {
      try {
        return lock();
      } catch (InputException inUse) {
        if (System.nanoTime() - end > 0) {
          throw inUse;
        }
        LockSupport.parkNanos(LOCK_RETRY_NANOS);
      }
    }
  }

  /**
   * From here until {@link #finish}, the folder may mix the results of two runs.
   *
   * @throws InputException first, if files of the user's are in the way of these students' reports
   */
  void begin(Reports reports, List<Student> students) {
    ownClassFiles().save();
    OwnFiles.refuse(
        students.parallelStream()
            .flatMap(
                student -> {
                  OwnFiles own = ownFiles(student);
                  own.save();
                  return own.inTheWay(reports.submissionFiles()).stream();
                })
            .toList());
    if (Files.exists(unfinishedFile())) {
      AtomicFiles.removePartialFiles(path);
    }
    AtomicFiles.write(unfinishedFile(), "");
  }

  /** Returns every id that the folder has known. Version 1.0 left only its last run and folders. */
  Map<String, Seen> history() {
    Map<String, Seen> history = new TreeMap<>(ClassRecord.in(path).history());
    lastFinished()
        .map(FinishedRun::setup)
        .ifPresent(
            setup ->
                setup.students().stream()
                    .filter(student -> Owner.teamOf(student).isEmpty())
                    .forEach(
                        student ->
                            history.putIfAbsent(
                                student.id(),
                                Seen.only(Layouts.identify(setup.notes().layout(), student)))));
    Stream.of(submissions(), former())
        .flatMap(folder -> Folders.list(folder).stream())
        .forEach(
            folder ->
                history.putIfAbsent(folder.getFileName().toString(), Seen.only(Person.of(""))));
    return history;
  }

  /** Returns a sentence for each rule of a new run that is not the last run's. */
  List<String> otherRulesThanLast(Setup setup, String rubricSource, Course course) {
    List<String> changes = new ArrayList<>();
    lastFinished().flatMap(last -> last.rubricChange(setup, rubricSource)).ifPresent(changes::add);
    ClassRecord last = ClassRecord.in(path);
    if (!last.handIns().isEmpty() && !last.course().lateRule().equals(course.lateRule())) {
      changes.add(
          "The late rule is not that of the last run. Then: "
              + onlyIn(last.course(), course)
              + ". Now: "
              + onlyIn(course, last.course())
              + ".");
    }
    return changes;
  }

  private static String onlyIn(Course course, Course other) {
    List<String> parts = new ArrayList<>(course.lateRule());
    parts.removeAll(other.lateRule());
    return course.lateRule().isEmpty()
        ? "none"
        : parts.isEmpty() ? "without that" : String.join(", ", parts);
  }

  /** Records the end of a run, and returns whose score it changed. */
  List<ScoreChange> finish(FinishedRun run, ClassRecord record) {
    List<ScoreChange> changes = lastFinished().map(run::changesSince).orElse(List.of());
    record.write(path);
    StateFiles.write(finishedFile(), run);
    Folders.delete(unfinishedFile());
    return changes;
  }

  /**
   * Returns the run whose results the folder holds.
   *
   * @throws InputException if there is none, or a later one has not reached its end
   */
  FinishedRun finished() {
    if (Files.exists(unfinishedFile())) {
      throw new InputException(
          "grading into " + path + " has not finished. Wait for it, or run it again: it resumes.");
    }
    return lastFinished()
        .orElseThrow(
            () ->
                new InputException(
                    path
                        + " holds no class that this version of allocgrade graded. Give the folder"
                        + " that 'grade' wrote, with its hidden .allocgrade folder."));
  }

  /** Returns that run, if it graded the whole class and not only a shard. */
  FinishedRun finishedWhole() {
    FinishedRun run = finished();
    if (!run.shard().isWhole()) {
      throw new InputException(
          path + " holds only shard " + run.shard() + ". Merge the shards first.");
    }
    return run;
  }

  /** Returns text that changes whenever a run begins or records its end. */
  String finishedRunDigest() {
    return Files.exists(unfinishedFile())
        + " "
        + Checksums.of(finishedFile())
        + " "
        + Checksums.of(state().resolve("class"))
        + " "
        + Checksums.of(classStamp());
  }

  InputException otherVersion() {
    return new InputException(
        "another version of allocgrade graded "
            + path
            + ", and did not keep what this needs. Run the same 'grade' command again with this version. Your marks are kept.");
  }

  /** The part of a hand-in's stamp file that every version has. */
  private record PageStart(Stamp stamp) {}

  /** Version 1.0 kept no list of its files, but its stamps tell which were edited. */
  private OwnFiles ownClassFiles() {
    return OwnFiles.in(
        path, () -> checksums(StateFiles.readFirstFormat(classStamp(), Stamp.class)));
  }

  private OwnFiles ownFiles(Student student) {
    return OwnFiles.in(
        Reports.submissionFolder(path, student),
        () ->
            checksums(
                StateFiles.readFirstFormat(stamp(student), PageStart.class).map(PageStart::stamp)));
  }

  private static Map<String, Long> checksums(Optional<Stamp> stamp) {
    return stamp.map(Stamp::checksums).orElse(Map.of());
  }

  private Optional<FinishedRun> lastFinished() {
    return StateFiles.read(finishedFile(), FinishedRun.class);
  }

  private Path finishedFile() {
    return state().resolve("finished");
  }

  private Path unfinishedFile() {
    return state().resolve("unfinished");
  }
}
